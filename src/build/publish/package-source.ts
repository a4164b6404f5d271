import { createHash } from '../../archive/hashes';
import { fromBase64 } from '../../base/bytes';
import { sizeOf, type Content, type ContentReader } from '../../base/content';
import { file, isFile, type Entry, type FileEntry } from '../../base/entry';
import { InputError } from '../../base/errors';
import type { JobControl } from '../../base/job';
import { formatJson } from '../../base/json';
import type { Info } from '../../dsm/info/info';
import { MEMBER } from '../../dsm/members';
import { WIZARD_MEMBERS_FOLDER, wizardFileName, type WizardKind } from '../../dsm/wizard/files';
import { digestOf, readPackageFile, type PackageFile } from '../package-file';
import { verifySignature } from '../signing/verify';
import { CATALOG_FILE, urlIn, type Catalog, type Listing } from './catalog';
import { feedOf } from './feed';
import { INDEX_FILE, indexPage, PUBLIC_KEY_FILE } from './index-page';
import { staticFeeds, type StaticFeed } from './static-feeds';

interface SourceOptions extends JobControl {
  /** From `parseBaseUrl`. */
  baseUrl: string;
  /** Armoured. DSM 6 takes them from the feed. */
  publicKeys: readonly string[];
}

interface PackageSource {
  /** In a safe order for writing: what is linked to comes before its links. */
  files: FileEntry[];
  feeds: StaticFeed[];
  warnings: string[];
}

const INLINE_ICON_KEY = /^package_icon/;

function iconOf(members: readonly Entry[], info: Info, name: string): Content | undefined {
  const member = members.find(({ path }) => path.toUpperCase() === name);
  if (isFile(member)) return member.content;
  const inline = info.get(name.replace('.PNG', '').toLowerCase())?.trim();
  return inline ? fromBase64(inline) : undefined;
}

/** A package's place in the catalog, and the files that it brings. */
async function listPackage(opened: PackageFile, reader: ContentReader, control: JobControl) {
  const { name, content, members, info, dsm } = opened;
  const stem = name.replace(/\.spk$/i, '').replace(/[^\w.+-]+|^\./g, '_');
  const files: FileEntry[] = [];
  const add = (path: string, added: Content) => (files.push({ path, ...file(added) }), path);
  const addIcon = (member: string, size: string) => {
    const icon = iconOf(members, info, member);
    return icon && add(`icons/${stem}-${size}.png`, icon);
  };
  const asks = (kind: WizardKind) =>
    members.some(
      ({ path }) =>
        path === MEMBER.license ||
        path.startsWith(`${WIZARD_MEMBERS_FOLDER}/${wizardFileName({ kind })}`),
    );
  const listing: Listing = {
    path: add(`packages/${stem}.spk`, content),
    md5: await digestOf(content, await createHash('md5'), reader, control),
    size: sizeOf(content),
    dsm,
    info: Object.fromEntries([...info].filter(([key]) => !INLINE_ICON_KEY.test(key))),
    smallIcon: addIcon(MEMBER.smallIcon, 'small'),
    largeIcon: addIcon(MEMBER.largeIcon, 'large'),
    asksOnInstall: asks('install'),
    asksOnUpgrade: asks('upgrade'),
  };
  return { listing, files };
}

async function signatureWarning(
  opened: PackageFile,
  reader: ContentReader,
  options: SourceOptions,
) {
  if (opened.dsm !== 6) return undefined;
  const { author } = await verifySignature(opened.members, options.publicKeys, reader, options);
  if (author?.verdict === 'bad') return `${opened.name}: ${author.summary}`;
  if (author?.verdict !== 'unchecked') return undefined;
  return `${opened.name} is signed, but the source has no public key to give DSM 6.`;
}

/**
 * The feeds, the key and the index page: all that follows from the catalog and an address.
 * Behind a server that filters, one source URL suits every model.
 */
export function pagesOf(
  catalog: Catalog,
  baseUrl: string,
  { isFiltered = false } = {},
): Map<string, string> {
  const { keyrings } = catalog;
  const feeds = staticFeeds(catalog);
  const pages = new Map(
    feeds.map(({ path, dsm, listings }) => [
      path,
      formatJson(feedOf(listings, { dsm, baseUrl, keyrings })),
    ]),
  );
  if (keyrings.length > 0) pages.set(PUBLIC_KEY_FILE, keyrings.join(''));
  const sourceUrlOf = ({ path }: StaticFeed) => (isFiltered ? baseUrl : urlIn(baseUrl, path));
  return pages.set(INDEX_FILE, indexPage(catalog, feeds, sourceUrlOf));
}

/** A folder that any file host can serve as a source for Package Center. */
export async function packageSource(
  packages: readonly { name: string; content: Content }[],
  reader: ContentReader,
  options: SourceOptions,
): Promise<PackageSource> {
  const { baseUrl, publicKeys, onProgress } = options;
  const catalog: Catalog = { formatVersion: 1, packages: [], keyrings: [...publicKeys] };
  const files: FileEntry[] = [];
  const warnings: (string | undefined)[] = [];
  for (const [index, { name, content }] of packages.entries()) {
    onProgress?.({ label: `Listing ${name}`, fraction: index / packages.length });
    const control = { signal: options.signal };
    const opened = await readPackageFile(content, name, reader);
    const { listing, files: own } = await listPackage(opened, reader, control);
    const namesake = catalog.packages.find(
      ({ path }) => path.toLowerCase() === listing.path.toLowerCase(),
    );
    if (namesake?.md5 === listing.md5) continue;
    if (namesake) throw new InputError(`Two different packages are both called ${name}.`);
    catalog.packages.push(listing);
    files.push(...own);
    warnings.push(await signatureWarning(opened, reader, { baseUrl, publicKeys, ...control }));
  }

  const feeds = staticFeeds(catalog);
  for (const listing of catalog.packages) {
    if (feeds.some(({ listings }) => listings.includes(listing))) continue;
    warnings.push(
      `${listing.path} is in no feed: each known model has a better package, or cannot install it.`,
    );
  }
  if (baseUrl.startsWith('http:') && feeds.some(({ dsm }) => dsm === 7))
    warnings.push('DSM 7 is reported to take package sources only over HTTPS.');

  const pages = pagesOf(catalog, baseUrl).set(CATALOG_FILE, formatJson(catalog));
  files.push(...Array.from(pages, ([path, text]) => ({ path, ...file(text) })));
  return { files, feeds, warnings: warnings.filter((warning) => warning !== undefined) };
}
