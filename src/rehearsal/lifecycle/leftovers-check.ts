import { parentsOf } from '../../base/paths';
import { plural } from '../../base/text';
import { isWithin } from '../shell/disk';
import { VOLUME } from './nas';
import type { Package } from './package';
import type { Stage } from './stage';
import type { Finding } from './timeline';

const MAX_PATHS = 50;

export function checkLeftovers(stage: Stage, pack: Package): void {
  const { nas } = stage;
  const within = (folders: string[]) => (path: string) =>
    folders.some((folder) => isWithin(path, folder));
  const isTemporary = within(['/tmp', `${VOLUME}/@tmp`]);
  // Packages for DSM 6 often keep their data where DSM 7 would.
  const isKept = within([...nas.keptFoldersOf(pack), ...nas.shares, `${VOLUME}/@appdata`]);
  const left = new Map(
    [...nas.disk.walk('/')].filter(([path, { byScript }]) => byScript && !isTemporary(path)),
  );
  const kept = [...left].flatMap(([path, { type }]) =>
    type !== 'folder' && isKept(path) ? path : [],
  );
  const stray = [...left.keys()].filter(
    (path) => !isKept(path) && ![...parentsOf(path)].some((parent) => left.has(parent)),
  );

  const findings: Finding[] = [];
  const report = (severity: Finding['severity'], text: string, paths: string[]) => {
    if (paths.length > 0)
      findings.push({ kind: 'files-left', severity, text, paths: paths.slice(0, MAX_PATHS) });
  };
  report(
    'warning',
    `The uninstall leaves ${plural(stray.length, 'item')} outside the package's folders.`,
    stray,
  );
  report(
    'note',
    `The uninstall leaves ${plural(kept.length, 'file')} in data folders. Erasing them is up to the package.`,
    kept,
  );
  const doubts = Array.from(nas.skippedPrograms, (program) => {
    return { text: `${program} was not run, so its own files are not counted.`, at: undefined };
  });
  const effects = findings.length > 0 ? [] : ['The scripts leave nothing behind.'];
  stage.record({
    kind: 'check',
    name: 'leftovers',
    title: 'What is left behind?',
    effects,
    findings,
    doubts,
  });
}
