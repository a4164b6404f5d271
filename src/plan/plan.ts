import type { Entry } from '../base/entry';
import type { Info } from '../dsm/info/info';
import type { Target } from '../dsm/target';

/** The whole content of one .spk, before it is packed. */
export interface Plan {
  readonly target: Target;
  readonly fileName: string;
  /** Seconds since 1970; the time of every member. */
  readonly time: number;
  /** A project's plan lacks `checksum`, which only the packer can know. */
  readonly info: Info;
  /** The outer members apart from INFO, package.tgz and the signature; sorted, with folders. */
  readonly members: readonly Entry[];
  /** The contents of package.tgz; sorted, with folders. */
  readonly payload: readonly Entry[];
}
