import { isFile } from '../base/entry';
import { baseName, comparePaths, isInside } from '../base/paths';
import { layersOf } from './layers';
import { isExecutable, isLibraryName } from './programs';
import { withDocument, type Project } from './project';

/** The payload's executables in any layer, the likeliest main program first. */
export function programsIn({ document, files }: Project): string[] {
  const paths = [...layersOf(files).values()]
    .flatMap((layer) => [...layer])
    .filter(([path, node]) => isFile(node) && isExecutable(node) && !isLibraryName(path))
    .map(([path]) => path);
  const rank = (path: string) =>
    Number(baseName(path) !== document.info.package) * 2 + Number(!isInside(path, 'bin'));
  return [...new Set(paths)].sort((a, b) => rank(a) - rank(b) || comparePaths(a, b));
}

/** Programs to run by hand: linked into /usr/local/bin, with no Run and Stop. */
export function asCommand(project: Project): Project {
  return withDocument(project, (document) => {
    delete document.service;
    document.linkCommands = true;
    document.info.ctl_stop = 'no';
  });
}

export function asService(project: Project): Project {
  return withDocument(project, (document) => {
    document.service = { command: programsIn(project)[0] ?? '', ...document.service };
    delete document.linkCommands;
    delete document.info.ctl_stop;
    delete document.info.startable;
  });
}
