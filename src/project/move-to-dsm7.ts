import { splitWords } from '../dsm/platforms/arch';
import { cpuLabel } from '../dsm/platforms/cpus';
import { findInfoKey, serviceNames } from '../dsm/info/info-keys';
import { MEMBER } from '../dsm/members';
import { acceptedByDsm7, refusedByDsm7, runAs } from '../dsm/conf/privilege';
import { targetId } from '../dsm/target';
import { DEFAULT_MINIMUM, PACKAGE_VERSION_PATTERN, validVersionFor } from '../dsm/versions';
import { settingsFor, withSettings } from './conf/settings';
import { infoValue, setInfoValue } from './info-edits';
import { layersOf } from './layers';
import { MEMBERS_FOLDER, withDocument, withFiles, type Project } from './project';
import { possibleTargets, targetsOf } from './targets';

export interface Decision {
  text: string;
  /** The screen on which to settle it. */
  section: string;
}

export interface Move {
  project: Project;
  changed: string[];
  /** What only the author can settle. The rules find the rest once the move is made. */
  decide: Decision[];
}

const RENAMED_SERVICES: Partial<Record<string, string>> = {
  ssh: 'ssh-shell',
  nginx: 'nginx.service',
};
const OF_DSM_6_ALONE = ['os_min_ver', 'os_max_ver'];

export function canMoveToDsm7({ document: { targets } }: Project): boolean {
  return targets.dsm6.enabled && !targets.dsm7.enabled;
}

function movedServices(key: string, list: string, move: Move): string | undefined {
  const kept = splitWords(list).flatMap((name) => {
    const renamed = RENAMED_SERVICES[name] ?? name;
    if (!serviceNames(key, 7).includes(renamed)) {
      const advice = name.startsWith('apache')
        ? 'Depend on the WebStation package instead.'
        : 'Add what takes its place, if it is still needed.';
      move.decide.push({
        text: `DSM 7 has no service "${name}", so ${key} goes without it. ${advice}`,
        section: 'dependencies',
      });
      return [];
    }
    if (renamed !== name)
      move.changed.push(`The service "${name}" is called "${renamed}" on DSM 7.`);
    return renamed;
  });
  return kept.join(' ') || undefined;
}

function moveInfo(move: Move): void {
  move.project = withDocument(move.project, (document) => {
    const { dsm6, dsm7 } = document.targets;
    dsm7.enabled = true;
    dsm7.info.os_min_ver ??= DEFAULT_MINIMUM[7];
    move.changed.push(
      `DSM 7 gets packages of its own, from ${dsm7.info.os_min_ver} on. Those for DSM 6 stay as they are.`,
    );

    for (const [key, value] of Object.entries({ ...document.info, ...dsm6.info })) {
      const known = findInfoKey(key);
      if (known?.only === 6)
        move.changed.push(`${key} is left out on DSM 7, which no longer uses it.`);
      else if (known?.kind === 'serviceList')
        setInfoValue(document, key, movedServices(key, value, move), 7);
      else if (key in dsm6.info && !OF_DSM_6_ALONE.includes(key)) dsm7.info[key] ??= value;
    }
    if (infoValue(document, 'startable', 6) === 'no' && !infoValue(document, 'ctl_stop', 7)) {
      dsm7.info.ctl_stop = 'no';
      move.changed.push('ctl_stop="no" takes the place of startable="no".');
    }
    const version = infoValue(document, 'version', 7) ?? '';
    if (!PACKAGE_VERSION_PATTERN.test(version)) {
      dsm7.info.version = validVersionFor(version);
      move.changed.push(
        `DSM 7 refuses the version "${version}", so it gets "${dsm7.info.version}".`,
      );
    }
  });
}

function moveTargets(move: Move): void {
  const possible = possibleTargets(move.project).map(targetId);
  for (const { cpu } of targetsOf(move.project).filter(({ dsm }) => dsm === 6)) {
    const id = targetId({ cpu, dsm: 7 });
    if (!possible.includes(id)) {
      move.decide.push({
        text: `No ${cpuLabel(cpu)} model runs DSM 7. Add programs for another CPU.`,
        section: 'files',
      });
      continue;
    }
    move.project = withDocument(move.project, ({ targets }) => {
      // DSM 7 demands the key, which older packages may leave out.
      if (targets.arch?.[cpu] === '') targets.arch[id] = cpu;
      if (targets.skip) targets.skip = targets.skip.filter((skipped) => skipped !== id);
    });
  }
}

function moveConf(move: Move): void {
  const old = settingsFor(move.project.document, 6);
  const own = move.project.document.conf?.dsm6;
  const privilege = own?.privilege ? acceptedByDsm7(own.privilege) : undefined;
  const { PKG_DEPS, PKG_CONX, ports } = own ?? {};
  const carried = Object.entries({ privilege, PKG_DEPS, PKG_CONX, ports }).filter(
    ([, value]) => value,
  );
  move.project = withSettings(move.project, 7, Object.fromEntries(carried));

  const usedRoot = runAs(old.privilege ?? undefined) !== 'package';
  const refusals = old.privilege ? refusedByDsm7(old.privilege) : [];
  if (usedRoot || refusals.length > 0) {
    move.changed.push('On DSM 7 the package runs as a user of its own, since DSM 7 refuses root.');
    move.decide.push({
      text: `${usedRoot ? 'The package runs' : 'Some of its scripts or files run'} with more rights on DSM 6 than DSM 7 gives. Whatever needs root must go, or be asked of a resource worker.`,
      section: 'privilege',
    });
  }
  const now = settingsFor(move.project.document, 7).resource ?? {};
  for (const id of Object.keys(old.resource ?? {}).filter((worker) => !(worker in now))) {
    move.decide.push({
      text: `The worker ${id} does not reach DSM 7. Choose what takes its place.`,
      section: 'resources',
    });
  }
}

/** Files that were kept for DSM 6 alone, such as a wizard or a conf file that does not parse. */
function moveMembers(move: Move): void {
  const { files } = move.project;
  const kept = [...(layersOf(files, MEMBERS_FOLDER).get('dsm6') ?? [])].filter(
    ([path]) => path !== MEMBER.smallIcon && path !== MEMBER.privilege,
  );
  const copies = kept
    .map(([path, node]) => [`${MEMBERS_FOLDER}/dsm7/${path}`, node] as const)
    .filter(([path]) => !files.has(path));
  move.project = withFiles(move.project, copies);
}

/** Adds DSM 7 to a project for an older DSM. Nothing that DSM 6 gets is changed. */
export function moveToDsm7(project: Project): Move {
  const move: Move = { project, changed: [], decide: [] };
  for (const step of [moveInfo, moveTargets, moveConf, moveMembers]) step(move);
  move.decide.push({
    text: 'DSM 7 keeps data in $SYNOPKG_PKGVAR across upgrades, and lets the package write little else. Rehearse an install and an upgrade to see where your scripts write.',
    section: 'rehearse',
  });
  return move;
}
