import type { CreateHash } from '../../archive/hashes';
import { Allowance } from '../../archive/limits';
import { unpackArchive } from '../../archive/unpack';
import type { Bytes } from '../../base/bytes';
import type { ContentStore } from '../../base/content';
import { isFile } from '../../base/entry';
import { InputError } from '../../base/errors';
import { decodeText } from '../../base/text';
import { MEMBER } from '../../dsm/members';
import { REQUIRED_SCRIPTS } from '../../dsm/scripts';
import { CHECKSUMS_FILE, CHECKSUMS_SIGNATURE_FILE } from '../checksums';
import { digestOf, type PackageFile } from '../package-file';
import { takesSignature, whatDsmDoes } from './status';
import { verifyDetached, verifySignature, type SignatureCheck } from './verify';

type Check = Pick<SignatureCheck, 'summary' | 'warnings'> & {
  verdict: SignatureCheck['verdict'] | 'none';
};

export type PackageReport = Record<'structure' | 'checksum' | 'signature' | 'timestamp', Check>;

interface VerifyContext {
  store: ContentStore;
  createHash: CreateHash;
  /** With any, a package that none of them vouches for is bad. */
  publicKeys: readonly string[];
  /** A signed SHA256SUMS that came with the package. */
  checksums?: { text: Bytes; signature: Bytes };
}

function check(verdict: Check['verdict'], summary: string, warnings: string[] = []): Check {
  return { verdict, summary, warnings };
}

async function payloadFault({ members }: PackageFile, store: ContentStore) {
  const payload = members.find(({ path }) => path === MEMBER.payload);
  if (!isFile(payload)) return undefined;
  try {
    const context = { store, allowance: new Allowance() };
    const { format } = await unpackArchive(payload.content, MEMBER.payload, context);
    return format === 'zip' ? `${MEMBER.payload} is a zip file, not a tar archive.` : undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

async function checkStructure(opened: PackageFile, store: ContentStore): Promise<Check> {
  const { members, features, info, dsm } = opened;
  const paths = members.filter(isFile).map(({ path }) => path);
  const needed = [
    MEMBER.payload,
    ...REQUIRED_SCRIPTS.map((name) => `scripts/${name}`),
    ...(dsm === 7 ? [MEMBER.privilege] : []),
  ];
  const missing = needed.filter((path) => !paths.includes(path));
  // Which of two copies DSM would use is unknown, so a signature says little about such a package.
  const repeated = paths.filter((path, index) => paths.indexOf(path) !== index);
  const faults = [
    missing.length > 0 && `It lacks ${missing.join(', ')}.`,
    repeated.length > 0 && `It holds ${repeated.join(', ')} more than once.`,
    await payloadFault(opened, store),
  ].filter(Boolean);
  const warnings = [
    ...(features.has('pax') ? ['It has pax headers, which DSM 7 is reported to refuse.'] : []),
    ...members.flatMap(({ type, path }) =>
      type === 'link' ? `${path} is a link, which no signature covers.` : [],
    ),
  ];
  if (faults.length > 0) return check('bad', faults.join(' '), warnings);
  return check('good', `${info.get('package')} ${info.get('version')}, for DSM ${dsm}.`, warnings);
}

async function checkChecksum({ members, info }: PackageFile, { store, createHash }: VerifyContext) {
  const stated = info.get('checksum');
  const payload = members.find(({ path }) => path === MEMBER.payload);
  if (!stated) return check('none', 'INFO states none, which is allowed.');
  if (!isFile(payload)) return check('bad', `There is no ${MEMBER.payload} to compare it with.`);
  const actual = await digestOf(payload.content, await createHash('md5'), store);
  return actual === stated.toLowerCase()
    ? check('good', `${MEMBER.payload} has the MD5 that INFO states.`)
    : check('bad', `INFO states ${stated}, but ${MEMBER.payload} has the MD5 ${actual}.`);
}

/** A package without a signature of its own can still be vouched for by a signed SHA256SUMS. */
async function checkUnsigned(opened: PackageFile, context: VerifyContext): Promise<Check> {
  const { publicKeys, checksums, store, createHash } = context;
  if (publicKeys.length === 0)
    return check('none', `Unsigned. ${whatDsmDoes('unsigned', opened.dsm)}`);
  if (!checksums) {
    const why = takesSignature(opened) ? 'It is unsigned' : 'DSM 7 packages hold no signature';
    return check('bad', `${why}, and there is no ${CHECKSUMS_SIGNATURE_FILE} beside it.`);
  }
  const signed = await verifyDetached(
    CHECKSUMS_FILE,
    checksums.text,
    checksums.signature,
    publicKeys,
  );
  if (signed.verdict !== 'good') return signed;
  const digest = await digestOf(opened.content, await createHash('sha256'), store);
  const lines = decodeText(checksums.text).text.toLowerCase().split('\n');
  return lines.some((line) => line.startsWith(`${digest} `))
    ? { ...signed, summary: `Listed in ${CHECKSUMS_FILE}. ${signed.summary}` }
    : check('bad', `It holds no signature, and the signed ${CHECKSUMS_FILE} does not list it.`);
}

/** Whether a package is whole, and who vouches for it. The rules in src/check judge what it says. */
export async function verifyPackage(
  opened: PackageFile,
  context: VerifyContext,
): Promise<PackageReport> {
  const { author, timestamp } = await verifySignature(
    opened.members,
    context.publicKeys,
    context.store,
  );
  const unstamped = author
    ? whatDsmDoes('signed', opened.dsm)
    : 'There is no signature in it to stamp.';
  return {
    structure: await checkStructure(opened, context.store),
    checksum: await checkChecksum(opened, context),
    signature: author ?? (await checkUnsigned(opened, context)),
    timestamp: timestamp ?? check('none', unstamped),
  };
}
