import { readBytes, sizeOf, type Content } from '../../base/content';
import { file, isFile } from '../../base/entry';
import { plural } from '../../base/text';
import { isWithin } from '../shell/disk';
import { mayTouchFiles } from '../shell/programs/lookup';
import type { Note } from '../shell/trace';
import { VOLUME, type Nas } from './nas';
import type { Package } from './package';
import type { Stage } from './stage';
import type { Finding, Step } from './timeline';

const SAMPLE_NAME = 'sample-user-data';
const MAX_SAMPLES = 50;
const MAX_COMPARED_BYTES = 1_000_000;
/** What nobody expects to outlive an upgrade. */
const PASSING =
  /(^|\/)(@?tmp|@apptemp|temp|cache|run|logs?|proc)(\/|$)|\.(pid|lock|log|sock)(\.\w+)?$/;

/** What the package has stored, by path. */
export type Data = ReadonlyMap<string, Content>;

const isSample = (path: string) => path.endsWith(`/${SAMPLE_NAME}`);

/** The package's program has not run, so sample files stand in for what it would have stored. */
export function plantData(stage: Stage, pack: Package): Data {
  const { nas } = stage;
  const { disk } = nas;
  const { target } = nas.foldersOf(pack);
  const emptyFolders = [...disk.walk('/')].flatMap(([path, { type, byScript }]) =>
    type === 'folder' && byScript && disk.list(path).length === 0 ? path : [],
  );
  const usual = [
    ...nas.keptFoldersOf(pack),
    ...nas.shares,
    ...(nas.dsm === 6 ? [`${target}/var`] : []),
  ];
  const folders = [...usual, ...emptyFolders].flatMap((path) => {
    const found = nas.lookUp(path);
    return found?.node.type === 'folder' && !PASSING.test(path.replace(`/${pack.name}`, ''))
      ? [found.path]
      : [];
  });
  for (const folder of [...new Set(folders)].slice(0, MAX_SAMPLES)) {
    disk.add(
      `${folder}/${SAMPLE_NAME}`,
      file(`Stands in for what is stored in ${folder}.\n`),
      nas.ownershipOf(pack),
    );
  }
  const effects = [
    'Puts a file in each data folder, in place of what the program would have stored.',
  ];
  stage.record({ kind: 'check', name: 'sample-data', title: 'Add sample data', effects });

  const packed = new Set(pack.plan.payload.filter(isFile).map(({ content }) => content));
  const data = new Map<string, Content>();
  for (const [path, node] of disk.walk('/')) {
    if (node.type !== 'file' || PASSING.test(path.replace(`/${pack.name}`, ''))) continue;
    const isWritten = node.byScript && !packed.has(node.content) && sizeOf(node.content) > 0;
    if (isWritten || isSample(path)) data.set(path, node.content);
  }
  return data;
}

async function isSame(a: Content, b: Content, nas: Nas): Promise<boolean> {
  if (a === b) return true;
  if (sizeOf(a) !== sizeOf(b) || sizeOf(a) > MAX_COMPARED_BYTES) return false;
  const [first, second] = [await readBytes(a, nas.reader), await readBytes(b, nas.reader)];
  return first.every((byte, index) => byte === second[index]);
}

/** Takes the samples away again, wherever they have gone. */
export function removeSamples({ disk }: Nas): void {
  for (const [path] of [...disk.walk('/')]) if (isSample(path)) disk.remove(path);
}

function causeOfLoss(step: Step | undefined): string {
  if (step?.kind === 'dsm' || step?.kind === 'worker') {
    return 'DSM empties that folder. Keep data elsewhere, or save it in preupgrade and restore it in postupgrade.';
  }
  return step?.name.endsWith('uninst')
    ? `${step.name} removed it. That script runs on upgrades too, so test $SYNOPKG_PKG_STATUS first.`
    : `${step?.name ?? 'A script'} removed it, and nothing put it back.`;
}

function doubtsAbout(steps: readonly Step[]): Note[] {
  const programs = steps
    .filter(({ name }) => !name.startsWith('start-stop-status'))
    .flatMap(({ script }) => script?.notRun ?? [])
    .map(({ program }) => program);
  return [...new Set(programs)].filter(mayTouchFiles).map((program) => {
    return { text: `${program} was not run, and might save or remove data.`, at: undefined };
  });
}

export async function checkData(stage: Stage, data: Data): Promise<void> {
  const { nas } = stage;
  // A file that was moved, or copied and then removed, still has its content.
  const surviving = new Set<Content>();
  for (const [path, node] of nas.disk.walk('/')) {
    const isTemporary = isWithin(path, '/tmp') || isWithin(path, `${VOLUME}/@tmp`);
    if (node.type === 'file' && !isTemporary) surviving.add(node.content);
  }
  // What the program changes once it runs again is its own business.
  const start = stage.steps.find(({ name }) => name === 'start-stop-status start');
  const changedByStart = new Set(start?.changes.map(({ path }) => path));
  const [lost, rewritten] = [new Map<Step | undefined, string[]>(), [] as string[]];
  for (const [path, content] of data) {
    const now = nas.lookUp(path)?.node;
    if (now?.type === 'file') {
      if (!changedByStart.has(path) && !(await isSame(content, now.content, nas)))
        rewritten.push(path);
    } else if (!surviving.has(content)) {
      const step = stage.removedBy.get(path);
      lost.set(step, [...(lost.get(step) ?? []), path]);
    }
  }
  const doubts = doubtsAbout(stage.steps);
  const findings = Array.from(lost, ([step, paths]): Finding => {
    // Only what ran before the removal could have saved it.
    const isSure =
      doubtsAbout(stage.steps.slice(0, step && stage.steps.indexOf(step) + 1)).length === 0;
    const text = `The upgrade ${isSure ? 'loses' : 'may lose'} data: ${causeOfLoss(step)}`;
    return { kind: 'data-lost', severity: isSure ? 'error' : 'warning', text, paths };
  });
  if (rewritten.length > 0) {
    const text = `The upgrade rewrites ${plural(rewritten.length, 'file')} that the old version had stored. Check that no setting is lost.`;
    findings.push({ kind: 'data-rewritten', severity: 'warning', text, paths: rewritten });
  }
  removeSamples(nas);
  nas.disk.takeChanges();
  const effects = findings.length > 0 ? [] : [`${plural(data.size, 'file')} came through.`];
  stage.record({
    kind: 'check',
    name: 'data',
    title: 'Is the data still there?',
    effects,
    findings,
    doubts,
  });
}
