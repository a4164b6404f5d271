import { cli } from './cli';
import type { Template } from './template';

export const TEMPLATES: readonly Template[] = [cli];
