import type { Json, JsonObject } from '../../base/json';
import { baseName, isInside } from '../../base/paths';
import { splitWords } from '../../dsm/platforms/arch';
import { asObject, asText, objectsIn } from '../../dsm/json-object';
import { packageAccount } from '../../dsm/conf/privilege';
import {
  dsmNeededBy,
  RESOURCE,
  UNDOCUMENTED_WORKERS,
  workerReaches,
} from '../../dsm/conf/resource';
import { shapeProblems } from '../../dsm/shapes/shape-problems';
import { hasAnswer, valuesIn, type Location } from '../../dsm/shapes/shapes';
import { compareDsmVersions, parseDsmVersion } from '../../dsm/versions';
import { findWorker } from '../../dsm/workers';
import { UNITS_FOLDER, USER_UNIT_PREFIX } from '../../dsm/workers/systemd-user-unit';
import { MEMBER } from '../../dsm/members';
import { confFilesOf, type ConfFiles } from '../conf-files';
import { inJson, setJson, type JsonFile } from '../parsed-file';
import { remedy, ruleGroup, type Problem } from '../rule';
import type { Subject } from '../subject';
import { quote } from '../wording';
import { infoProblem, requireDsm } from './info-problem';

type Resource = JsonFile & { value: JsonObject };

/** Most of these rules have nothing to say without a readable resource file. */
function withResource(
  check: (resource: Resource, subject: Subject, files: ConfFiles) => Iterable<Problem>,
) {
  return (files: ConfFiles, subject: Subject) => {
    const { resource } = files;
    return resource?.value ? check({ ...resource, value: resource.value }, subject, files) : [];
  };
}

export function isShareName([worker, , , key]: Location): boolean {
  return worker === 'data-share' && key === 'name';
}

function* settingProblems(resource: Resource, ofShareNames: boolean): Iterable<Problem> {
  for (const { kind, at, message, severity, suggestion } of shapeProblems(
    RESOURCE,
    resource.value,
  )) {
    const isWorker = kind === 'unknown' && at.length === 1;
    if (isWorker || (kind === 'value' && isShareName(at)) !== ofShareNames) continue;
    const cure = suggestion ? setJson(resource, at, suggestion) : undefined;
    yield inJson(resource, at, ofShareNames ? message : `${at[0]}: ${message}`, {
      severity,
      remedy: cure,
    });
  }
}

function* danglingNames(resource: Resource): Iterable<Problem> {
  const namesIn = (id: string) =>
    objectsIn(asObject(resource.value[id]).services).map(({ service }) => service);
  const defined: Partial<Record<string, (Json | undefined)[]>> = {
    webService: namesIn('webservice'),
    container: namesIn('docker'),
  };
  for (const { shape, value, at } of valuesIn(RESOURCE, resource.value)) {
    const known = shape.kind === 'text' && shape.names && defined[shape.names];
    if (known && !known.includes(value))
      yield inJson(resource, at, `${at[0]} has no service named ${quote(value)}.`);
  }
}

function* incompleteWorkers(resource: Resource, { info }: Subject): Iterable<Problem> {
  for (const [index, portal] of objectsIn(asObject(resource.value.webservice).portals).entries()) {
    if (portal.type !== 'server' || portal.http_port || portal.https_port) continue;
    yield inJson(
      resource,
      ['webservice', 'portals', index],
      `The portal ${quote(portal.name)} has neither http_port nor https_port.`,
    );
  }

  const database = asObject(resource.value['mariadb10-db']);
  const stage = ['create-db', 'grant-user', 'migrate-db'].find(
    (key) => asObject(database[key]).flag,
  );
  if (stage && database['admin-pw-m10'] === undefined) {
    yield inJson(
      resource,
      ['mariadb10-db', 'admin-pw-m10'],
      `"${stage}" needs the administrator's password in admin-pw-m10.`,
    );
  }

  const fragments = asObject(asObject(resource.value['web-config'])['nginx-static-config']);
  const reloads = {
    instuninst_restart_services: fragments.enable ?? fragments.disable,
    startstop_restart_services: fragments.disable,
  };
  for (const [key, entries] of Object.entries(reloads)) {
    const services = splitWords(info.get(key));
    if (objectsIn(entries).length === 0 || services.some((name) => name.startsWith('nginx')))
      continue;
    const cure = remedy('Reload nginx', {
      kind: 'info',
      key,
      value: [...services, 'nginx.service'].join(' '),
      forThisDsm: true,
    });
    yield infoProblem(key, `web-config does not reload nginx, and ${key} lacks "nginx.service".`, {
      remedy: cure,
    });
  }
}

function* strangeUsers(
  resource: Resource,
  { info }: Subject,
  { privilege }: ConfFiles,
): Iterable<Problem> {
  const id = info.get('package') ?? '';
  const { user } = packageAccount(privilege?.value, id);
  for (const { shape, value, at } of valuesIn(RESOURCE, resource.value)) {
    const name = asText(value);
    if (shape.kind !== 'text' || shape.names !== 'user' || !name || hasAnswer(name)) continue;
    if ([user, 'http', 'admin', 'root'].includes(name)) continue;
    const meansPackage = [id, `sc-${id}`, user].some(
      (guess) => guess.toLowerCase() === name.toLowerCase(),
    );
    const cure = meansPackage ? setJson(resource, at, user) : undefined;
    yield inJson(
      resource,
      at,
      `${at[0]} names the user "${name}", but the package runs as "${user}".`,
      { remedy: cure },
    );
  }
}

export const workerRules = ruleGroup('Resource workers', confFilesOf, [
  {
    name: 'worker-unknown',
    severity: 'warning',
    summary: 'resource names a worker that no guide or published package has.',
    explanation:
      'What DSM does with an unknown worker is not known. A misspelt one certainly does not do its job.',
    check: withResource((resource) =>
      Object.keys(resource.value)
        .filter((id) => !findWorker(id) && !UNDOCUMENTED_WORKERS.some((worker) => worker.id === id))
        .map((id) => inJson(resource, [id], `"${id}" is not a known worker.`)),
    ),
  },
  {
    name: 'worker-too-new',
    severity: 'warning',
    summary:
      'A worker, or one of its settings, is missing from a DSM that may install the package.',
    explanation: 'On that DSM nothing sets up what the package expects, or the install fails.',
    check: withResource(function* (resource, { dsm, minimum }) {
      for (const [id, settings] of Object.entries(resource.value)) {
        const worker = findWorker(id);
        const needed = worker && dsmNeededBy(worker, settings);
        if (!workerReaches(id, dsm)) {
          yield inJson(
            resource,
            [id],
            `DSM ${dsm} does not offer the worker "${id}" to third parties.`,
          );
        } else if (needed && compareDsmVersions(minimum, needed) < 0) {
          const cure = parseDsmVersion(needed).major === dsm ? requireDsm(needed) : undefined;
          yield inJson(
            resource,
            [id],
            `"${id}" needs DSM ${needed}, but the package installs on ${minimum}.`,
            { remedy: cure },
          );
        }
      }
    }),
  },
  {
    name: 'worker-setting',
    severity: 'warning',
    summary: "A worker's setting is missing, unknown or malformed.",
    explanation:
      'The worker may fail, and DSM then cancels the install or the start, or it may skip the setting without a word.',
    check: withResource(function* (resource, subject) {
      yield* settingProblems(resource, false);
      yield* danglingNames(resource);
      yield* incompleteWorkers(resource, subject);
    }),
  },
  {
    name: 'share-name',
    severity: 'error',
    summary: "A shared folder's name is a path, or holds characters that DSM forbids.",
    explanation:
      "DSM cannot create the folder, and the package does not start. A new share always lands on the package's own volume.",
    check: withResource((resource) => settingProblems(resource, true)),
  },
  {
    name: 'worker-user',
    severity: 'warning',
    summary: 'A worker grants something to a user that is not the package user.',
    explanation:
      'DSM says nothing when the account does not exist, and the package is left without access.',
    check: withResource(strangeUsers),
  },
  {
    name: 'worker-password',
    severity: 'warning',
    summary: 'A password is written in resource.',
    explanation:
      'Anyone who has the package can read it, and every NAS gets the same one. Ask for it in the wizard, and write {{key}} here.',
    check: withResource((resource) =>
      [...valuesIn(RESOURCE, resource.value)]
        .filter(
          ({ shape, value }) =>
            shape.kind === 'text' && shape.secret && value !== '' && !hasAnswer(value),
        )
        .map(({ at }) => inJson(resource, at, `${at[0]} has a fixed password in "${at.at(-1)}".`)),
    ),
  },
  {
    name: 'database-replaced',
    severity: 'warning',
    summary: 'A MariaDB 10 database is always replaced if it exists.',
    explanation: "That step runs on upgrades too, so each one destroys the user's data.",
    check: withResource(function* (resource) {
      const creation = asObject(asObject(resource.value['mariadb10-db'])['create-db']);
      if (creation.flag !== true || creation['db-collision'] !== 'replace') return;
      const at = ['mariadb10-db', 'create-db', 'db-collision'];
      const cure = setJson(resource, at, 'skip', 'Keep the database');
      yield inJson(
        resource,
        at,
        `db-collision is "replace" for the database ${quote(creation['db-name'])}.`,
        { remedy: cure },
      );
    }),
  },
  {
    name: 'systemd-unit',
    severity: 'warning',
    summary: 'A systemd unit is misnamed, or lacks the worker that installs it.',
    explanation:
      'DSM 7 installs units named pkguser-… through the systemd-user-unit worker, and those named pkg-… by itself. DSM 6 has no systemd.',
    *check({ resource }, { plan, dsm }) {
      const worker = 'systemd-user-unit';
      for (const { path } of plan.members.filter(
        (entry) => dsm === 7 && isInside(entry.path, UNITS_FOLDER),
      )) {
        const name = baseName(path);
        if (!name.startsWith(USER_UNIT_PREFIX) && !name.startsWith('pkg-')) {
          yield { path, message: `The unit "${name}" must be named ${USER_UNIT_PREFIX}${name}.` };
        } else if (name.startsWith(USER_UNIT_PREFIX) && !resource?.value?.[worker]) {
          const cure = remedy('Add the worker', {
            kind: 'json',
            path: MEMBER.resource,
            at: [worker],
            value: {},
          });
          yield {
            path,
            message: `Nothing installs "${name}": resource has no "${worker}".`,
            remedy: cure,
          };
        }
      }
    },
  },
]);
