import type { ContentStore } from '../../base/content';
import { FOLDER, subtree, type TreeNode } from '../../base/entry';
import { InputError } from '../../base/errors';
import type { JobControl } from '../../base/job';
import { isInside } from '../../base/paths';
import { MEMBER } from '../../dsm/members';
import { REQUIRED_SCRIPTS } from '../../dsm/scripts';
import { DSM_MAJORS, dsmKey, NOARCH } from '../../dsm/target';
import { WIZARD_MEMBERS_FOLDER } from '../../dsm/wizard/files';
import { readWizard } from '../../dsm/wizard/read';
import { writeWizard } from '../../dsm/wizard/write';
import { CONF_FILES, withConfFiles } from '../conf/import';
import type { Opened } from '../from-files';
import { layersFor, payloadPath, SHARED_LAYER } from '../layers';
import { blankProject } from '../new-project';
import {
  ICON_PATH,
  LICENSE_PATH,
  MEMBERS_FOLDER,
  PAYLOAD_FOLDER,
  SCRIPTS_FOLDER,
  textAt,
  withFiles,
  type Project,
} from '../project';
import { importWizardFiles } from '../wizards/import';
import { takeMasterIcon } from './package-icons';
import { withPackageInfo, withTargets, type Targeted } from './package-info';
import type { PackageParts } from './package-parts';
import { spreadOverLayers } from './spread';
import { TidyLog } from '../tidy-log';
import { tidyPackage, type TidyPackage } from './tidy-package';

/** Each step takes out of `members` what it has put into the forms; the rest is carried along. */
type Build = Targeted<TidyPackage & { members: Map<string, TreeNode> }>;

function takeConf(before: Opened, builds: readonly Build[]): Opened {
  let { project, notes } = before;
  for (const dsm of DSM_MAJORS) {
    const ofMajor = builds.filter(({ target }) => target.dsm === dsm);
    if (ofMajor.length === 0) continue;
    const texts = CONF_FILES.flatMap((name) => {
      const [text, ...others] = new Set(
        ofMajor.map(({ members }) => textAt(members, `conf/${name}`)),
      );
      if (text === undefined || others.length > 0) return [];
      for (const { members } of ofMajor) members.delete(`conf/${name}`);
      return [[name, text] as const];
    });
    const taken = withConfFiles(project, dsm, Object.fromEntries(texts));
    [project, notes] = [taken.project, [...notes, ...taken.notes]];
    if (
      dsm === 7 &&
      !texts.some(([name]) => name === 'privilege') &&
      !ofMajor.some(({ members }) => members.has(MEMBER.privilege))
    ) {
      notes.push(`There is no ${MEMBER.privilege}, which DSM 7 requires.`);
    }
  }
  return { project, notes };
}

/** Each DSM major spells some keys in its own way, so wizards are compared in one spelling. */
function meaningOfWizard(name: string, text: string): string {
  try {
    return writeWizard(readWizard(text, name), 7);
  } catch (error) {
    if (error instanceof InputError) return text;
    throw error;
  }
}

function takeWizards({ project, notes }: Opened, builds: readonly Build[]): Opened {
  const sets = builds.map(({ members }) => {
    const files = subtree(members, WIZARD_MEMBERS_FOLDER);
    return [...files.keys()].sort().flatMap((name) => {
      const text = textAt(files, name);
      return text === undefined ? [] : [[name, text] as const];
    });
  });
  const meanings = new Set(
    sets.map((texts) =>
      JSON.stringify(texts.map(([name, text]) => [name, meaningOfWizard(name, text)])),
    ),
  );
  if (meanings.size > 1)
    return {
      project,
      notes: [...notes, 'The wizards differ between the packages, so each keeps its own files.'],
    };

  const texts = new Map(sets.at(-1));
  for (const { members } of builds)
    for (const name of texts.keys()) members.delete(`${WIZARD_MEMBERS_FOLDER}/${name}`);
  const taken = importWizardFiles(project, texts);
  return { project: taken.project, notes: [...notes, ...taken.notes] };
}

/** What every build shares has a home that the screens edit. */
function homeOfMember(layeredPath: string, [first]: readonly Build[]): string {
  const shared = isInside(layeredPath, SHARED_LAYER)
    ? layeredPath.slice(SHARED_LAYER.length + 1)
    : '';
  if (shared === MEMBER.license) return LICENSE_PATH;
  if (isInside(shared, SCRIPTS_FOLDER)) return shared;
  // This icon has the size of one major, and must not reach the other if that is added later.
  if (shared === MEMBER.smallIcon && first)
    return `${MEMBERS_FOLDER}/${dsmKey(first.target.dsm)}/${shared}`;
  return `${MEMBERS_FOLDER}/${layeredPath}`;
}

/** One project that builds these packages again: one release, for any CPUs and DSM majors. */
export async function projectFromPackages(
  packages: readonly PackageParts[],
  store: ContentStore,
  control: JobControl & { now: Date },
): Promise<Opened> {
  const log = new TidyLog();
  const tidied = [];
  for (const parts of packages) tidied.push(await tidyPackage(parts, store, log));
  const builds: Build[] = withTargets(tidied).map((build) => ({
    ...build,
    members: new Map(build.members),
  }));
  for (const name of REQUIRED_SCRIPTS) {
    if (builds.some(({ members }) => !members.has(`${SCRIPTS_FOLDER}/${name}`)))
      log.add('Missing scripts will be written, doing nothing', name);
  }

  const info = builds[0]?.info;
  const cpus = new Set(builds.map(({ target }) => target.cpu));
  if (cpus.size === 1) cpus.delete(NOARCH);
  const packedAt = Math.max(...packages.map(({ container }) => container?.time ?? 0));
  const isDated = packedAt > 0 && packedAt < 2 ** 33;
  let project: Project = blankProject({
    name: info?.get('package') ?? '',
    version: info?.get('version')?.trim() ?? '',
    now: isDated ? new Date(Math.floor(packedAt) * 1000) : control.now,
    files: new Map(Array.from(cpus, (cpu) => [payloadPath(cpu), FOLDER])),
  });
  project = withPackageInfo(project, builds, log);
  const icon = await takeMasterIcon(
    builds.map(({ target, members }) => ({ dsm: target.dsm, members })),
    store,
    log,
  );
  const opened = takeWizards(takeConf({ project, notes: [] }, builds), builds);

  const spread = (part: 'members' | 'payload') =>
    spreadOverLayers(
      builds.map((build) => ({ layers: layersFor(build.target), tree: build[part] })),
      store,
      control,
    );
  const files = [
    ...Array.from(
      await spread('payload'),
      ([path, node]) => [`${PAYLOAD_FOLDER}/${path}`, node] as const,
    ),
    ...Array.from(
      await spread('members'),
      ([path, node]) => [homeOfMember(path, builds), node] as const,
    ),
    [ICON_PATH, icon] as const,
  ];
  return { project: withFiles(opened.project, files), notes: [...log.notes(), ...opened.notes] };
}
