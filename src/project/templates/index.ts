import { cli } from './cli';
import { dockerCompose } from './docker-compose';
import { dsmApp } from './dsm-app';
import { kernelModule } from './kernel-module';
import { phpApp } from './php-app';
import { service } from './service';
import { staticSite } from './static-site';
import type { Template } from './template';

export const TEMPLATES: readonly Template[] = [
  cli,
  service,
  staticSite,
  phpApp,
  dockerCompose,
  dsmApp,
  kernelModule,
];
