import { tarContents } from '../archive/tar-writer';
import { sizeOf, type Content } from '../base/content';
import type { Entry } from '../base/entry';
import type { Target } from '../dsm/target';

/** A built package. Its bytes are the plain ustar archive of these members, in this order. */
export interface Spk {
  readonly target: Target;
  readonly fileName: string;
  /** Seconds since 1970; the time of every member. */
  readonly time: number;
  /** Every outer member, INFO and package.tgz included. Signing adds one more. */
  readonly members: readonly Entry[];
}

/** The bytes of the .spk file, as contents to join. */
export function spkContents(spk: Spk): Content[] {
  return tarContents(spk.members, spk.time);
}

export function spkSize(spk: Spk): number {
  return spkContents(spk).reduce((sum, content) => sum + sizeOf(content), 0);
}
