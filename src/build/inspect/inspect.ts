import { createHash } from '../../archive/hashes';
import { sizeOf, type ContentReader } from '../../base/content';
import { formatMode, isFile, type Entry } from '../../base/entry';
import { coveredPlatforms } from '../../dsm/platforms/arch';
import { MEMBER } from '../../dsm/members';
import type { DsmMajor } from '../../dsm/target';
import { dsmMajorOf, minimumDsm } from '../../dsm/versions';
import type { PackageParts } from '../../project/import/package-parts';
import { digestOf } from '../package-file';
import { verifySignature, type SignatureCheck } from '../signing/verify';

export interface Listed {
  path: string;
  type: Entry['type'];
  mode?: string;
  size?: number;
  target?: string;
}

/** `spk-designer inspect --json` prints this, so fields may be added but not changed. */
export interface Inspection {
  file: string;
  info: Record<string, string>;
  dsm: { major: DsmMajor; minimum: string | null; maximum: string | null };
  platforms: { name: string; models: readonly string[] }[];
  /** `matches` is null when INFO states no checksum. */
  checksum: { stated: string | null; actual: string | null; matches: boolean | null };
  signature: SignatureCheck | null;
  timestamp: SignatureCheck | null;
  payloadCompression: 'gzip' | 'xz' | 'zip' | 'none' | null;
  members: Listed[];
  payload: Listed[];
}

function listed(entry: Entry): Listed {
  const { path, type } = entry;
  if (type === 'link') return { path, type, target: entry.target };
  return {
    path,
    type,
    mode: formatMode(entry.mode),
    ...(type === 'file' && { size: sizeOf(entry.content) }),
  };
}

export async function inspectPackage(
  parts: PackageParts,
  reader: ContentReader,
  publicKeys: readonly string[] = [],
): Promise<Inspection> {
  const { name, info, members, payload, container, payloadArchive } = parts;
  const major = dsmMajorOf(info);
  const packed = members.findLast(({ path }) => path === MEMBER.payload);
  const stated = info.get('checksum') || null;
  const actual = isFile(packed)
    ? await digestOf(packed.content, await createHash('md5'), reader)
    : null;
  const { author, timestamp } = await verifySignature(
    container?.entries ?? members,
    publicKeys,
    reader,
  );
  const format = payloadArchive?.format ?? null;
  return {
    file: name,
    info: Object.fromEntries(info),
    dsm: { major, minimum: minimumDsm(info) ?? null, maximum: info.get('os_max_ver') || null },
    platforms: coveredPlatforms(info, major).map(({ name: platform, models }) => ({
      name: platform,
      models,
    })),
    checksum: { stated, actual, matches: stated === null ? null : stated.toLowerCase() === actual },
    signature: author ?? null,
    timestamp: timestamp ?? null,
    payloadCompression: format === 'tar' ? 'none' : format,
    members: members.map(listed),
    payload: payload.map(listed),
  };
}

export interface Fact {
  title: string;
  text: string;
  verdict?: 'good' | 'bad';
}

function signatureFact(title: string, check: SignatureCheck | null): Fact {
  if (!check) return { title, text: 'None.' };
  return {
    title,
    text: [check.summary, ...check.warnings].join(' '),
    verdict: check.verdict === 'unchecked' ? undefined : check.verdict,
  };
}

const MAX_NAMED_PLATFORMS = 8;

/** The same in words, for the screen and the terminal. */
export function factsOf({ dsm, platforms, checksum, signature, timestamp }: Inspection): Fact[] {
  const range = `${dsm.minimum ? `from ${dsm.minimum}` : 'with no stated minimum'}${dsm.maximum ? ` to ${dsm.maximum}` : ''}`;
  const modelCount = platforms.reduce((count, { models }) => count + models.length, 0);
  const where =
    platforms.length > MAX_NAMED_PLATFORMS
      ? `${platforms.length} platforms`
      : platforms.map(({ name }) => name).join(', ');
  const md5: Fact =
    checksum.matches === null
      ? { title: 'Checksum', text: 'INFO states none, which is allowed.' }
      : checksum.matches
        ? { title: 'Checksum', text: `${checksum.actual} matches INFO.`, verdict: 'good' }
        : {
            title: 'Checksum',
            text: `INFO states ${checksum.stated}, but ${MEMBER.payload} has ${checksum.actual ?? 'none'}.`,
            verdict: 'bad',
          };
  return [
    { title: 'DSM', text: `${dsm.major === 7 ? 'DSM 7' : 'DSM 6 or older'}, ${range}.` },
    {
      title: 'Models',
      text: modelCount ? `${modelCount} known models, on ${where}.` : 'None that we know.',
    },
    md5,
    signatureFact("Author's signature", signature),
    signatureFact("Synology's timestamp", timestamp),
  ];
}
