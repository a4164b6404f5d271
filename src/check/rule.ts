import type { Json } from '../base/json';
import type { Cpu } from '../dsm/platforms/cpus';
import type { Location } from '../dsm/shapes/shapes';
import type { Place, Severity } from './finding';
import type { Subject } from './subject';

/** A change to the package. The engine works out what in the project makes it, if anything can. */
export type Change =
  /** Without a value, the key goes. `forThisDsm` leaves the other major's value alone. */
  | { kind: 'info'; key: string; value?: string; forThisDsm?: boolean }
  /** A value in a JSON or INI file; `from` is what stands there now. */
  | { kind: 'json'; path: string; at: Location; from?: Json; value?: Json }
  /** Makes another package a dependency. */
  | { kind: 'need'; name: string }
  | { kind: 'splice'; path: string; start: number; end: number; text: string }
  | { kind: 'chmod'; path: string; mode: number }
  | { kind: 'remove'; path: string }
  | { kind: 'rename'; path: string; name: string }
  /** Takes a payload file out of this build, and into those of one CPU. */
  | { kind: 'assign'; path: string; cpu: Cpu }
  | { kind: 'skip-target' };

/** A certain cure. */
export interface Remedy {
  label: string;
  changes: Change[];
}

/** What a rule reports about one package. */
export interface Problem {
  /** Quotes the offending value. */
  message: string;
  /** Only to give less than the rule's severity. */
  severity?: Severity;
  /** A member, or `payloadMember(...)`. */
  path: string;
  /** In INFO, the key. In a JSON file, the value. */
  at?: Location;
  line?: number;
  column?: number;
  length?: number;
  /** Only where the path does not tell. */
  place?: Place;
  remedy?: Remedy;
}

export interface RuleDescription {
  /** Waivers and the JSON output use it, so it never changes. */
  readonly name: string;
  /** The worst that it gives. */
  readonly severity: Severity;
  /** What it looks for. */
  readonly summary: string;
  /** What DSM would do. */
  readonly explanation: string;
}

export interface Rule<Facts = Subject> extends RuleDescription {
  check(facts: Facts, subject: Subject): Iterable<Problem>;
}

export interface RuleGroup {
  readonly title: string;
  readonly rules: readonly RuleDescription[];
  run(subject: Subject): Promise<{ rule: RuleDescription; problems: Problem[] }[]>;
}

/** Rules that judge the same facts, which `read` gathers once for each package. */
export function ruleGroup<Facts>(
  title: string,
  read: (subject: Subject) => Facts | Promise<Facts>,
  rules: readonly Rule<Facts>[],
): RuleGroup {
  return {
    title,
    rules,
    async run(subject) {
      const facts = await read(subject);
      return rules.map((rule) => ({ rule, problems: [...rule.check(facts, subject)] }));
    },
  };
}

export function remedy(label: string, ...changes: Change[]): Remedy {
  return { label, changes };
}
