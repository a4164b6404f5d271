import { isFile } from '../base/entry';
import { baseName, comparePaths, isInside } from '../base/paths';
import { deleteDataField, portField } from '../dsm/wizard/ready-fields';
import { layersOf } from './layers';
import { isExecutable, isLibraryName } from './programs';
import { withDocument, type Project } from './project';
import type { Service } from './schema/service';
import { servicePort } from './service';
import { freeWizardKey, withQuestion } from './wizard-questions';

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

const SETTINGS_STEP = 'Settings';

function withService(project: Project, change: Service): Project {
  return withDocument(project, (document) => {
    document.service = { ...document.service, ...change };
  });
}

/** The port that was entered becomes the question's default. */
export function askForPort(project: Project): Project {
  const key = freeWizardKey(project, 'port');
  const defaultValue = servicePort(project.document)?.toString();
  const asking = withQuestion(project, 'install', SETTINGS_STEP, portField({ key, defaultValue }));
  return withService(asking, { port: `{{${key}}}` });
}

/** A name that sounds secret gets a password box, and no default in the package. */
export function askForVariable(project: Project, name: string): Project {
  const key = freeWizardKey(project, name);
  const env = project.document.service?.env ?? {};
  const isSecret = /pass|secret|token|key$/i.test(name);
  const words = name.toLowerCase().replaceAll('_', ' ').trim();
  const desc = words.charAt(0).toUpperCase() + words.slice(1);
  const asking = withQuestion(project, 'install', SETTINGS_STEP, {
    type: isSecret ? 'password' : 'textfield',
    subitems: [{ key, desc, ...(env[name] && !isSecret && { defaultValue: env[name] }) }],
  });
  return withService(asking, { env: { ...env, [name]: `{{${key}}}` } });
}

export function offerToDeleteData(project: Project): Project {
  const key = freeWizardKey(project, 'delete_data');
  const asking = withQuestion(project, 'uninstall', 'Data', deleteDataField({ key }));
  return withService(asking, { deleteDataKey: key });
}
