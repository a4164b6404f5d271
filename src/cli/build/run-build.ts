import { join } from 'node:path';
import { formatSize, utf8 } from '../../base/bytes';
import { InputError } from '../../base/errors';
import type { JobControl } from '../../base/job';
import { plural } from '../../base/text';
import { CHECKSUMS_FILE, CHECKSUMS_SIGNATURE_FILE, writeChecksums } from '../../build/checksums';
import { packPlans } from '../../build/pack';
import { PayloadCache } from '../../build/payload-cache';
import { signingStatus, STATUS_LABELS } from '../../build/signing/status';
import { spkContents, type Spk } from '../../build/spk';
import { checkPlans } from '../../check/check-plans';
import { countBySeverity, locationOf } from '../../check/finding';
import type { Plan } from '../../plan/plan';
import type { Project } from '../../project/project';
import { withVersion } from '../../project/release';
import { fileStore } from '../file-store';
import { printable } from '../printable';
import { loadProject } from '../project-io';
import { openSigner, type Signer, type SigningOptions } from '../signing';
import { createNativeHash } from './native-hash';
import { OutputFolder } from './output-folder';
import { pieceCacheFolder, trimPieceCache } from './piece-cache';
import { pieceStore as store, spareBuffers, streamInPieces } from './piece-store';
import { plansToBuild } from './plans';
import { progressLine } from './progress-line';
import { createThreadPool } from './thread-pool';

export interface BuildOptions extends SigningOptions {
  out: string;
  dsm?: string;
  version?: string;
  force?: boolean;
  cache: boolean;
}

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

async function reportFindings(plans: Plan[], project: Project, force = false): Promise<void> {
  const findings = await checkPlans(plans, { reader: fileStore, project });
  for (const finding of findings.filter(({ severity }) => severity !== 'note')) {
    const { severity, message, rule } = finding;
    console.error(printable(`${severity}: ${locationOf(finding)}: ${message} [${rule}]`));
  }
  const errors = countBySeverity(findings).error;
  if (errors > 0 && !force) {
    throw new InputError(
      `${plural(errors, 'error')}, so nothing was built. --force builds anyway.`,
    );
  }
}

/** Runs a job with a progress line. A signal cancels it, so that it can tidy up. */
async function interruptibly<Result>(job: (control: JobControl) => Promise<Result>) {
  const controller = new AbortController();
  const abort = () => controller.abort();
  const progress = progressLine(process.stderr);
  for (const name of INTERRUPTS) process.once(name, abort);
  try {
    return await job({ signal: controller.signal, onProgress: progress.show });
  } finally {
    progress.clear();
    for (const name of INTERRUPTS) process.off(name, abort);
  }
}

/** Signs and writes the packages and their checksums, and returns a line about each package. */
async function save(
  packages: readonly Spk[],
  folder: OutputFolder,
  signer: Signer | undefined,
  control: JobControl,
): Promise<string[]> {
  const digests = new Map<string, string>();
  const report: string[] = [];
  for (const unsigned of packages) {
    const spk = (await signer?.signSpk(unsigned, store, control)) ?? unsigned;
    control.onProgress?.({ label: `Writing ${spk.fileName}` });
    const chunks = streamInPieces(spkContents(spk));
    const { sha256, size } = await folder.add(spk.fileName, chunks, control.signal);
    digests.set(spk.fileName, sha256);
    const status = STATUS_LABELS[signingStatus(spk)].toLowerCase();
    report.push(`${join(folder.path, spk.fileName)}  ${formatSize(size)}, ${status}`);
  }

  const checksums = writeChecksums(digests);
  await folder.add(CHECKSUMS_FILE, [utf8(checksums)]);
  const signature = await signer?.signText(checksums, packages[0]?.time ?? 0);
  if (signature) await folder.add(CHECKSUMS_SIGNATURE_FILE, [utf8(signature)]);
  control.signal?.throwIfAborted();
  // An earlier build's signature would not match the new checksums.
  await folder.commit([CHECKSUMS_SIGNATURE_FILE]);
  return report;
}

export async function runBuild(path: string, options: BuildOptions): Promise<void> {
  if (options.out === '') throw new InputError('--out is empty.');
  if (options.version?.trim() === '') throw new InputError('--version is empty.');
  const cacheFolder = options.cache ? pieceCacheFolder() : undefined;
  const pool = createThreadPool(cacheFolder);
  let folder: OutputFolder | undefined;
  try {
    pool.warmUp();
    const loaded = await loadProject(path);
    const project = options.version ? withVersion(loaded, options.version) : loaded;
    const plans = await plansToBuild(project, options.dsm);
    await reportFindings(plans, project, options.force);
    const signer = await openSigner(options);

    const output = (folder = await OutputFolder.open(options.out));
    const packer = {
      store,
      spareBuffers,
      compress: pool.compress,
      createHash: createNativeHash,
      cache: new PayloadCache(),
    };
    const report = await interruptibly(async (control) =>
      save(await packPlans(plans, packer, control), output, signer, control),
    );
    console.log(report.join('\n'));
  } finally {
    pool.stop();
    await folder?.close();
    if (cacheFolder) trimPieceCache(cacheFolder);
  }
}
