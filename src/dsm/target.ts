export const DSM_MAJORS = [6, 7] as const;
export type DsmMajor = (typeof DSM_MAJORS)[number];

/** One package to build. DSM 7 refuses a minimum from any other major, so each gets its own. */
export interface Target {
  readonly dsm: DsmMajor;
  /** A CPU from `CPUS`, a platform name, or `noarch`. */
  readonly cpu: string;
}

export const NOARCH = 'noarch';

export function dsmKey<Major extends DsmMajor>(dsm: Major): `dsm${Major}` {
  return `dsm${dsm}`;
}

/** The stable name of a target, such as `armv8-dsm7`. */
export function targetId({ cpu, dsm }: Target): string {
  return `${cpu}-${dsmKey(dsm)}`;
}
