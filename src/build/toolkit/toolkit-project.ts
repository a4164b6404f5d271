import type { ContentReader } from '../../base/content';
import { EXECUTABLE_MODE, file, type FileEntry } from '../../base/entry';
import { InputError } from '../../base/errors';
import { coveredPlatforms } from '../../dsm/platforms/arch';
import { NOARCH, type DsmMajor } from '../../dsm/target';
import { DEFAULT_MINIMUM, dsmSeries, minimumDsm } from '../../dsm/versions';
import type { Plan } from '../../plan/plan';
import { planTargets } from '../../plan/plan-target';
import type { Project } from '../../project/project';
import { targetsOf } from '../../project/targets';
import { infoScript } from './info-script';
import { partsOf } from './layers';
import { readme } from './readme';

/** The scripts that are the same for every package. */
const TEMPLATE = import.meta.glob<string>('./**/*', {
  base: './template',
  query: '?raw',
  import: 'default',
  eager: true,
});

interface ToolkitProject {
  /** A name for the folder, which the toolkit takes as the project's name. */
  name: string;
  dsm: DsmMajor;
  files: FileEntry[];
}

/** Each toolkit serves one DSM release, so each major is exported by itself. Newest first. */
function toolkitMajors(project: Project): DsmMajor[] {
  return [...new Set(targetsOf(project).map(({ dsm }) => dsm))].sort((a, b) => b - a);
}

/** One platform for each build, whose chroot has that DSM release. */
function platformsToBuild(plans: readonly Plan[], series: string): string[] {
  const names = plans.flatMap(({ info, target }) => {
    const covered = coveredPlatforms(new Map(info).set('os_max_ver', series), target.dsm);
    // The toolkit has another name for x86.
    return covered.find(({ name }) => name !== 'x86')?.name ?? [];
  });
  return [...new Set(names)];
}

/** A project for Synology's toolkit that packs what our own build packs, plus what it compiles. */
export async function toolkitProject(
  project: Project,
  reader: ContentReader,
  dsm = toolkitMajors(project)[0],
): Promise<ToolkitProject> {
  const targets = targetsOf(project).filter((target) => target.dsm === dsm);
  if (!dsm || targets.length === 0)
    throw new InputError(`The project builds no package${dsm ? ` for DSM ${dsm}` : ''}.`);
  // A CPU without programs of its own gets the shared files, beside what is compiled for it.
  const buildsNoarch = targets.some(({ cpu }) => cpu === NOARCH);
  const all = buildsNoarch ? targets : [...targets, { cpu: NOARCH, dsm }];
  const plans = await planTargets(project, all, reader);

  const info = plans[0]?.info ?? new Map<string, string>();
  const name = (info.get('package') || 'package').replace(/[^\w.+-]+|^[.-]/g, '_');
  const series = dsmSeries(minimumDsm(info) ?? DEFAULT_MINIMUM[dsm]);
  const platforms = platformsToBuild(plans.slice(0, targets.length), series);
  const scripts = { ...TEMPLATE, './INFO.sh': infoScript(plans, buildsNoarch) };
  const files = [
    { path: 'README.md', ...file(readme(name, series, platforms)) },
    { path: 'SynoBuildConf/depends', ...file(`[default]\nall="${series}"\n`) },
    { path: 'src/.gitkeep', ...file('') },
    ...Object.entries(scripts).map(([path, text]) => ({
      path: path.slice('./'.length),
      ...file(text, text.startsWith('#!') ? EXECUTABLE_MODE : undefined),
    })),
    ...partsOf(plans),
  ];
  return { name, dsm, files };
}
