import type { JsonObject } from '../../base/json';
import type { GroupShape } from '../shapes/shapes';
import type { DsmMajor } from '../target';

/** When DSM calls a worker, and what it does when the worker fails then. */
// prettier-ignore
export const MOMENTS = {
  PREINST: { when: 'before preinst', onFailure: 'abort' },
  POSTINST: { when: 'before postinst', onFailure: 'alert' },
  ENABLE: { when: 'on a start (not at boot)', onFailure: 'abort' },
  STARTUP: { when: 'before each start', onFailure: 'abort' },
  HALT: { when: 'after each stop', onFailure: 'ignore' },
  DISABLE: { when: 'on a stop (not at shutdown)', onFailure: 'ignore' },
  PREUNINST: { when: 'after preuninst', onFailure: 'alert' },
  POSTUNINST: { when: 'before postuninst', onFailure: 'alert' },
} as const;
export type Moment = keyof typeof MOMENTS;

export interface Timing {
  readonly acquire: Moment;
  readonly release: Moment;
  /** The one major that it holds for. */
  readonly only?: DsmMajor;
}

export const WHILE_ENABLED: Timing = { acquire: 'ENABLE', release: 'DISABLE' };
export const WHILE_RUNNING: Timing = { acquire: 'STARTUP', release: 'HALT' };

export const WORKER_TOPICS = ['System', 'Web', 'Databases', 'Containers'] as const;

/** What a worker's first settings may draw on. */
interface PackageNames {
  readonly id: string;
  readonly title: string;
  /** The package user. */
  readonly user: string;
}

/** One key of conf/resource: something that DSM sets up for a package, and takes down again. */
export interface Worker {
  readonly id: string;
  readonly title: string;
  readonly topic: (typeof WORKER_TOPICS)[number];
  /** What it does, in a sentence. */
  readonly summary: string;
  /** What surprises people. */
  readonly caution?: string;
  /** The one major that has it. */
  readonly only?: DsmMajor;
  /** The first DSM that has it. */
  readonly since?: string;
  /** The package that does the work, where DSM itself does not. */
  readonly provider?: { readonly name: string; readonly since: string };
  readonly timings: readonly Timing[];
  readonly shape: GroupShape;
  /** The settings that it is added with. */
  readonly starter?: (names: PackageNames) => JsonObject;
  /** Further packages that these settings call for. */
  readonly alsoNeeds?: (settings: JsonObject) => string[];
}
