import { joinPath } from '../../base/paths';
import { ICON_SIZES } from '../../dsm/members';
import { PRIVILEGE } from '../../dsm/conf/privilege';
import { answersIn, RESOURCE, withAnswers } from '../../dsm/conf/resource';
import { shapeProblems } from '../../dsm/shapes/shape-problems';
import { pathsIn, type NamedPath } from '../../dsm/shapes/shapes';
import { iconPathFor } from '../../dsm/desktop/ui-config';
import { defaultAnswer, fieldsOf, isTickable, isVueStep } from '../../dsm/wizard/fields';
import { answerKeysOf } from '../../project/service/service';
import { confFilesOf } from '../conf-files';
import { inJson, setJson, type JsonFile } from '../parsed-file';
import { ruleGroup, type Problem } from '../rule';
import { findInPayload, type Subject } from '../subject';
import { uiFoldersOf } from '../ui-folders';
import { wizardFilesIn } from '../wizard-files';
import { quote } from '../wording';
import { infoProblem } from './info-problem';
import { isShareName } from './workers';

async function readFacts(subject: Subject) {
  return {
    ...(await confFilesOf(subject)),
    wizards: await wizardFilesIn(subject),
    uiFolders: await uiFoldersOf(subject),
  };
}

type Facts = Awaited<ReturnType<typeof readFacts>>;

const COMPOSE_FILES = ['compose.yaml', 'compose.yml', 'docker-compose.yaml', 'docker-compose.yml'];
/** These act before postinst, which could otherwise have made the file. */
const CANNOT_WAIT = ['port-config', 'docker-project'];

function pathFault({ shape, path, at }: NamedPath, subject: Subject): string | undefined {
  const spellings = shape.sized ? ICON_SIZES.map((size) => iconPathFor(path, size)) : [path];
  const found = spellings.map((spelling) => findInPayload(subject, spelling)).find(Boolean);
  if (!found) return 'is not in the package';
  if (found === 'link') return undefined;
  if (shape.of !== 'any' && shape.of !== found) return `is not a ${shape.of}`;
  const isComposeFolder = at[0] === 'docker-project' && at.at(-1) === 'path';
  const hasComposeFile = COMPOSE_FILES.some((name) => findInPayload(subject, joinPath(path, name)));
  return isComposeFolder && !hasComposeFile ? 'holds no compose.yaml' : undefined;
}

function* missingPaths(
  { privilege, resource, uiFolders }: Facts,
  subject: Subject,
): Iterable<Problem> {
  for (const { path } of uiFolders) {
    if (['folder', 'link'].includes(findInPayload(subject, path) ?? '')) continue;
    yield infoProblem(
      'dsmuidir',
      `dsmuidir names "${path}", which is not a folder in the package.`,
    );
  }
  for (const [file, shape] of [
    [privilege, PRIVILEGE],
    [resource, RESOURCE],
  ] as const) {
    if (!file?.value) continue;
    for (const named of pathsIn(shape, file.value, subject.info.get('package') ?? '')) {
      const fault = pathFault(named, subject);
      const owner = String(named.at[0]);
      const severity = CANNOT_WAIT.includes(owner) ? 'error' : 'warning';
      if (fault)
        yield inJson(file, named.at, `${owner} names "${named.value}", which ${fault}.`, {
          severity,
        });
    }
  }
}

function* undefinedAnswers({ resource, wizards }: Facts, { project }: Subject): Iterable<Problem> {
  const opaque = wizards.filter(({ value }) => !value || value.some(isVueStep));
  const isAsked = (key: string) =>
    wizards.some(({ keys }) => keys.some((asked) => asked.key === key)) ||
    opaque.some(({ text }) => text.includes(key));

  for (const { key, at } of answersIn(resource?.value ?? null)) {
    if (!resource || isAsked(key)) continue;
    const mayBeSet = key.startsWith('SYNOPKG_') || opaque.length > 0;
    yield inJson(resource, at, `${at[0]} uses {{${key}}}, which no wizard asks for.`, {
      severity: mayBeSet ? 'warning' : 'error',
    });
  }
  const service = project?.document.service;
  for (const key of service?.command ? answerKeysOf(service) : []) {
    if (isAsked(key) || Object.hasOwn(service?.defaults ?? {}, key)) continue;
    const message = `The service uses {{${key}}}, which no wizard asks for.`;
    yield { path: 'scripts/start-stop-status', message, place: { section: 'service' } };
  }
}

/** What becomes of the resource file when the user accepts what one field offers. */
function faultOfDefault(resource: JsonFile, key: string, answer: string) {
  const places = [...answersIn(resource.value ?? null)]
    .filter((use) => use.key === key)
    .map(({ at }) => at.join());
  const filledIn = withAnswers(resource.value ?? null, (other) =>
    other === key ? answer : undefined,
  );
  return [...shapeProblems(RESOURCE, filledIn)].find(
    ({ kind, at }) => kind === 'value' && places.includes(at.join()),
  );
}

function* unusableDefaults({ resource, wizards }: Facts, { info }: Subject): Iterable<Problem> {
  const seen = new Set<string>();
  for (const file of wizards) {
    for (const { item, field, path } of fieldsOf(file.value ?? [])) {
      const { key = '' } = field;
      const answer = defaultAnswer(item, field);
      const identity = JSON.stringify([file.kind, key, answer]);
      const fault =
        resource &&
        !isTickable(item) &&
        !seen.has(identity) &&
        faultOfDefault(resource, key, answer);
      seen.add(identity);
      if (!fault) continue;

      const at = [...path, 'defaultValue'];
      if (answer !== '') {
        const cure =
          fault.suggestion && isShareName(fault.at)
            ? setJson(file, at, fault.suggestion)
            : undefined;
        const message = `The default ${quote(answer)} of {{${key}}} does not suit ${fault.at[0]}. ${fault.message}`;
        yield inJson(file, at, message, { severity: fault.severity, remedy: cure });
      } else if (file.kind === 'install' && info.get('silent_install') === 'yes') {
        yield inJson(
          file,
          at,
          `{{${key}}} has no default, so a silent install leaves ${fault.at[0]} without it.`,
          { severity: 'warning' },
        );
      } else if (
        isShareName(fault.at) &&
        field.validator?.allowBlank !== false &&
        !field.validator?.fn
      ) {
        const message = `{{${key}}} names a shared folder, but has no default and may be left empty.`;
        const cure = setJson(
          file,
          [...path, 'validator', 'allowBlank'],
          false,
          'Require an answer',
        );
        yield inJson(file, at, message, { severity: 'warning', remedy: cure });
      }
    }
  }
}

export const referenceRules = ruleGroup('Across files', readFacts, [
  {
    name: 'path-missing',
    severity: 'error',
    summary: 'A path in INFO, privilege or resource is not in the payload.',
    explanation:
      'DSM cannot set up the desktop folder, the port file or a compose project, and the install fails. Other paths give a warning: DSM skips some, and a script may make others in time.',
    check: missingPaths,
  },
  {
    name: 'service-command',
    severity: 'error',
    summary: "The service's program is not in a build.",
    explanation: 'The package installs, and then cannot be started.',
    *check(_facts, subject) {
      const command = subject.project?.document.service?.command;
      if (
        !command ||
        command.startsWith('/') ||
        ['file', 'link'].includes(findInPayload(subject, command) ?? '')
      )
        return;
      const isTakenOver = subject.project?.files.has('scripts/start-stop-status');
      if (isTakenOver) return;
      const place = { section: 'service', field: 'service.command' };
      yield {
        path: 'scripts/start-stop-status',
        message: `The service runs "${command}", which is not in the package.`,
        place,
      };
    },
  },
  {
    name: 'answer-undefined',
    severity: 'error',
    summary: 'A {{key}} is used that no wizard defines.',
    explanation:
      'Nothing replaces it, so the worker gets a useless value and fails. It is a warning where a wizard is made by a script, which may define more than can be seen.',
    check: undefinedAnswers,
  },
  {
    name: 'answer-default',
    severity: 'error',
    summary: 'The default of a wizard answer does not suit the worker that uses it.',
    explanation:
      'Most people accept the default, and a silent install has nothing else. The worker then fails, as it does with a path for the name of a shared folder.',
    check: unusableDefaults,
  },
]);
