import { cli } from './cli';
import { service } from './service';
import type { Template } from './template';

export const TEMPLATES: readonly Template[] = [cli, service];
