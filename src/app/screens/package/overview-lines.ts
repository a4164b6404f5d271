import { isFile, type Tree } from '../../../base/entry';
import { baseName } from '../../../base/paths';
import { plural } from '../../../base/text';
import { cpuLabel } from '../../../dsm/platforms/cpus';
import { NOARCH } from '../../../dsm/target';
import { enabledMajors, settingsFor } from '../../../project/conf/settings';
import { isExecutable, isLibraryName } from '../../../project/detect/programs';
import { layersOf } from '../../../project/layers';
import { SCRIPTS_FOLDER, type Project } from '../../../project/project';
import { runModeOf } from '../../../project/service/edits';
import { servicePort } from '../../../project/service/service';
import { targetsOf } from '../../../project/targets';

interface Line {
  text: string;
  link?: { label: string; section: string };
}

const MAX_NAMED = 3;

const listOf = (words: Iterable<string>) => new Intl.ListFormat('en-GB').format(new Set(words));

/** A path counts once, however many CPUs have a file there. */
export function contentsOf(files: Tree): Line {
  const [paths, programs] = [new Set<string>(), new Set<string>()];
  for (const layer of layersOf(files).values()) {
    for (const [path, node] of layer) {
      if (!isFile(node)) continue;
      paths.add(path);
      if (isExecutable(node) && !isLibraryName(path)) programs.add(path);
    }
  }
  if (paths.size === 0)
    return { text: 'No files yet.', link: { label: 'Add some', section: 'files' } };
  const named = [...(programs.size > 0 ? programs : paths)].slice(0, MAX_NAMED).map(baseName);
  const rest = paths.size - named.length;
  return {
    text: `${listOf(rest > 0 ? [...named, plural(rest, 'other file')] : named)}.`,
    link: { label: 'Add or replace', section: 'files' },
  };
}

export function wayOfRunning({ document, files }: Project): Line {
  const change = (section: string) => ({ label: 'Change', section });
  const mode = runModeOf(document);
  if (mode === 'service') {
    const port = servicePort(document);
    return {
      text: `In the background${port ? `, on port ${port}` : ''}.`,
      link: change('service'),
    };
  }
  const uses = (worker: string) =>
    enabledMajors(document).some((dsm) => settingsFor(document, dsm).resource?.[worker]);
  if (uses('docker-project'))
    return { text: 'As containers, in Container Manager.', link: change('resources') };
  if (uses('webservice'))
    return { text: 'As a website, in Web Station.', link: change('resources') };
  if (files.has(`${SCRIPTS_FOLDER}/start-stop-status`))
    return { text: 'By a script of its own.', link: change('scripts') };
  return {
    text: `${mode === 'command' ? 'As a command, over SSH' : 'Nothing is started'}. Is it a server?`,
    link: { label: 'Keep it running', section: 'service' },
  };
}

export function packagesOf(project: Project): Line {
  const targets = targetsOf(project);
  if (targets.length === 0) return { text: 'Nothing, as every target is switched off.' };
  const cpus = listOf(targets.map(({ cpu }) => (cpu === NOARCH ? 'any CPU' : cpuLabel(cpu))));
  const majors = listOf(targets.map(({ dsm }) => String(dsm)).sort());
  return {
    text: `${plural(targets.length, 'package')}: for ${cpus}, on DSM ${majors}.`,
    link: { label: 'Which models?', section: 'build' },
  };
}

export function nextStep(project: Project, errors: number): Line {
  if (errors > 0) {
    return {
      text: `${plural(errors, 'error')} would stop the build.`,
      link: { label: 'See why', section: 'problems' },
    };
  }
  return targetsOf(project).length > 0
    ? { text: 'Check the name and version below, then press Build.' }
    : { text: 'Switch one on.', link: { label: 'Choose targets', section: 'build' } };
}
