import { file, isFile } from '../../base/entry';
import { MEMBER } from '../../dsm/members';
import type { DsmMajor, Target } from '../../dsm/target';
import type { Spk } from '../spk';

export type SigningStatus = 'unsigned' | 'signed' | 'timestamped';

export const STATUS_LABELS: Record<SigningStatus, string> = {
  unsigned: 'Unsigned',
  signed: 'Signed',
  timestamped: 'Signed and timestamped',
};

const ON_DSM_6: Record<SigningStatus, string> = {
  unsigned: 'DSM 6 installs it only while its Trust Level is "Any publisher".',
  signed:
    'Without a timestamp, it is not known whether DSM 6 trusts the signature. Expect it to need the Trust Level "Any publisher".',
  timestamped:
    "With Synology's timestamp, DSM 6 trusts it once the owner imports your public key, or adds a package source that supplies it.",
};

const ON_DSM_7 =
  'DSM 7 checks no third-party signature, and asks its owner to confirm the install. A signed SHA256SUMS lets people check the download themselves.';

export function whatDsmDoes(status: SigningStatus, dsm: DsmMajor): string {
  return takesSignature({ dsm }) ? ON_DSM_6[status] : ON_DSM_7;
}

/** DSM 7 dropped third-party signatures. */
export function takesSignature({ dsm }: Pick<Target, 'dsm'>): boolean {
  return dsm === 6;
}

/** The text of a built package's signature member. */
export function signatureOf({ members }: Spk): string | undefined {
  const member = members.find(({ path }) => path === MEMBER.signature);
  return isFile(member) && typeof member.content === 'string' ? member.content : undefined;
}

export function signingStatus(spk: Spk): SigningStatus {
  const signature = signatureOf(spk);
  if (signature === undefined) return 'unsigned';
  return signature.startsWith('-----BEGIN PGP MESSAGE') ? 'timestamped' : 'signed';
}

export function withSignature(spk: Spk, armoured: string): Spk {
  const others = spk.members.filter(({ path }) => path !== MEMBER.signature);
  return { ...spk, members: [...others, { ...file(armoured), path: MEMBER.signature }] };
}
