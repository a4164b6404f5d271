import { isFile } from '../../base/entry';
import { baseName, comparePaths, isInside } from '../../base/paths';
import { withAnswers } from '../../dsm/conf/resource';
import { fieldsOf } from '../../dsm/wizard/fields';
import { deleteDataField, portField } from '../../dsm/wizard/ready-fields';
import { pruned } from '../conf/settings';
import type { ProjectDocument } from '../schema/document';
import { setInfoValue } from '../info-edits';
import { layersOf } from '../layers';
import { isExecutable, isLibraryName } from '../detect/programs';
import { withDocument, type Project } from '../project';
import type { Service } from '../schema/service';
import { answerKeyOf, answerKeysOf, defaultAnswer, servicePort } from './service';
import { freeWizardKey, withoutUnusedQuestion, withQuestion } from './wizard-questions';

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

const [SETTINGS_STEP, DATA_STEP] = ['Settings', 'Data'];

/** Sets each value, or removes it where it is undefined. */
export function withService(project: Project, change: Service): Project {
  return withDocument(project, (document) => {
    const service = pruned({ ...project.document.service, ...change });
    if (service) document.service = service;
    else delete document.service;
  });
}

/** Likewise, and takes back the questions that were added for what is now gone. */
export function withServiceAndQuestions(before: Project, change: Service): Project {
  const { service = {} } = before.document;
  return [...answerKeysOf(service), service.deleteDataKey ?? []]
    .flat()
    .reduce(
      (project, key) => withoutUnusedQuestion(project, key, [SETTINGS_STEP, DATA_STEP]),
      withService(before, change),
    );
}

type RunMode = 'command' | 'service' | 'other';

export function runModeOf({ service, linkCommands }: ProjectDocument): RunMode {
  if (service?.command !== undefined) return 'service';
  return linkCommands ? 'command' : 'other';
}

const PORT_KEYS = ['port', 'protocol', 'path'];

/** A command is linked into /usr/local/bin, and has no Run and Stop. */
export function withRunMode(before: Project, mode: RunMode): Project {
  const { service = {} } = before.document;
  // With no scripts of ours, nothing would apply a port that the wizard asks for.
  const keptPort = mode === 'other' ? { port: servicePort(before.document) } : {};
  const dropped = Object.keys(service).filter(
    (key) => mode === 'command' || !PORT_KEYS.includes(key),
  );
  const change =
    mode === 'service'
      ? { command: service.command ?? programsIn(before)[0] ?? '' }
      : { ...Object.fromEntries(dropped.map((key) => [key, undefined])), ...keptPort };
  return withDocument(withServiceAndQuestions(before, change), (document) => {
    setInfoValue(document, 'ctl_stop', mode === 'command' ? 'no' : undefined);
    setInfoValue(document, 'startable', undefined);
    if (mode === 'command') document.linkCommands = true;
    else delete document.linkCommands;
  });
}

/** Makes the service follow a wizard key that was renamed. */
export function withAnswerRenamedInService(project: Project, from: string, to: string): Project {
  const { service } = project.document;
  if (!service) return project;
  const renamed = withAnswers(service, (key) => (key === from ? `{{${to}}}` : undefined));
  const defaults = Object.entries(service.defaults ?? {}).map(
    ([key, text]) => [key === from ? to : key, text] as const,
  );
  return withService(project, {
    ...(renamed as Service),
    defaults: pruned(Object.fromEntries(defaults)),
    deleteDataKey: service.deleteDataKey === from ? to : service.deleteDataKey,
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
  const asking = withQuestion(project, 'uninstall', DATA_STEP, deleteDataField({ key }));
  return withService(asking, { deleteDataKey: key });
}

function defaultsWithout({ defaults = {} }: Service, key: string | undefined) {
  return pruned(Object.fromEntries(Object.entries(defaults).filter(([other]) => other !== key)));
}

export function stopAskingForPort(project: Project): Project {
  const { service = {} } = project.document;
  const defaults = defaultsWithout(service, answerKeyOf(service.port));
  return withServiceAndQuestions(project, { port: servicePort(project.document), defaults });
}

/** Where the wizard asks for the port, this sets the question's default, so that the number stands once. */
export function withPort(project: Project, port: number | undefined): Project {
  const { service = {} } = project.document;
  const key = answerKeyOf(service.port);
  if (!key) return withService(project, { port });
  const text = String(port ?? '');
  const designed = withDocument(project, ({ wizards = {} }) => {
    for (const wizard of Object.values(wizards)) {
      for (const steps of [wizard.steps, ...Object.values(wizard.separate ?? {})]) {
        for (const { field } of fieldsOf(steps)) if (field.key === key) field.defaultValue = text;
      }
    }
  });
  const edited = withService(designed, { defaults: defaultsWithout(service, key) });
  // A question in the author's own file is out of reach.
  if (defaultAnswer(edited.document, key) === text) return edited;
  return withService(edited, { defaults: { ...service.defaults, [key]: text } });
}
