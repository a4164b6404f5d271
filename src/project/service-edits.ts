import { isFile } from '../base/entry';
import { baseName, comparePaths, isInside } from '../base/paths';
import { layersOf } from './layers';
import { isExecutable, isLibraryName } from './programs';
import { withDocument, type Project } from './project';
import type { Service } from './schema/service';
import { servicePort, SUGGESTED_PORT } from './service';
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
// A DSM 7 package may not listen below 1024.
const PORTS_FROM_1024 =
  '/^(102[4-9]|10[3-9]\\d|1[1-9]\\d\\d|[2-9]\\d{3}|[1-5]\\d{4}|6[0-4]\\d{3}|65[0-4]\\d\\d|655[0-2]\\d|6553[0-5])$/';

function withService(project: Project, change: Service): Project {
  return withDocument(project, (document) => {
    document.service = { ...document.service, ...change };
  });
}

/** The port that was entered becomes the question's default. */
export function askForPort(project: Project): Project {
  const key = freeWizardKey(project, 'port');
  const regex = { expr: PORTS_FROM_1024, errorText: 'Enter a port from 1024 to 65535.' };
  const defaultValue = String(servicePort(project.document) ?? SUGGESTED_PORT);
  const asking = withQuestion(project, 'install', SETTINGS_STEP, {
    type: 'textfield',
    subitems: [{ key, desc: 'Port', defaultValue, validator: { allowBlank: false, regex } }],
  });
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
  const asking = withQuestion(project, 'uninstall', 'Data', {
    type: 'multiselect',
    desc: 'Data and settings are kept for a later install, unless you delete them now.',
    subitems: [{ key, desc: 'Delete all data and settings', defaultValue: false }],
  });
  return withService(asking, { deleteDataKey: key });
}
