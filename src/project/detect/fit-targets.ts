import type { ContentReader } from '../../base/content';
import { sortedEntries } from '../../base/entry';
import { platformsNamedBy, splitWords } from '../../dsm/platforms/arch';
import { cpuLabel } from '../../dsm/platforms/cpus';
import {
  DSM_SERIES,
  firstReleaseOf,
  hasSeries,
  type DsmSeries,
} from '../../dsm/platforms/runtimes';
import { DSM_MAJORS, dsmKey, targetId, type DsmMajor, type Target } from '../../dsm/target';
import { compareDsmVersions, dsmSeries } from '../../dsm/versions';
import type { Opened } from '../from-files';
import { mergedLayers } from '../layers';
import { withDocument, type Project } from '../project';
import { surveyPayload, type Hindrance } from './survey';
import { archOf, targetsOf } from '../targets';

/** How one target fares on one DSM series. */
interface Trial {
  series: DsmSeries;
  runsAnywhere: boolean;
  failures: { platform: string; hindrance: Hindrance }[];
}

interface Prospect {
  target: Target;
  /** From the project's minimum upwards. */
  trials: Trial[];
}

async function prospectOf(
  project: Project,
  target: Target,
  reader: ContentReader,
): Promise<Prospect> {
  const survey = await surveyPayload(sortedEntries(mergedLayers(project.files, target)), reader);
  const minimum = dsmSeries(project.document.targets[dsmKey(target.dsm)].info.os_min_ver ?? '');
  const platforms = platformsNamedBy(archOf(project.document, target));
  const trials = DSM_SERIES.filter(
    (series) => series.startsWith(`${target.dsm}.`) && compareDsmVersions(series, minimum) >= 0,
  ).flatMap((series) => {
    const present = platforms.filter((platform) => hasSeries(platform, series));
    const failures = present.flatMap((platform) => {
      // A kernel module suits one platform and release, which is for its author to choose.
      const hindrance = survey
        .hindrancesOn(platform, series)
        .find(({ isCertain, kind }) => isCertain && kind !== 'module');
      return hindrance ? { platform: platform.name, hindrance } : [];
    });
    return present.length > 0
      ? { series, failures, runsAnywhere: failures.length < present.length }
      : [];
  });
  return { target, trials };
}

const firstSuccess = ({ trials }: Prospect) => trials.find(({ runsAnywhere }) => runsAnywhere);

function describe(hindrance: Hindrance | undefined): string {
  return hindrance ? `${hindrance.binary.path} ${hindrance.need}` : '';
}

const obstacleTo = ({ trials }: Prospect) => describe(trials[0]?.failures[0]?.hindrance);

/** Leaves out the targets of one major that cannot work, and narrows the rest to where they do. */
function fitMajor({ project, notes }: Opened, dsm: DsmMajor, prospects: Prospect[]): Opened {
  const said = [...notes];
  const working = prospects.filter(firstSuccess);
  const failing = prospects.filter((prospect) => !working.includes(prospect));
  const startOf = (prospect: Prospect) => firstSuccess(prospect)?.series ?? '';
  const [latest] = working
    .filter((prospect) => firstSuccess(prospect) !== prospect.trials[0])
    .sort((a, b) => compareDsmVersions(startOf(b), startOf(a)));
  const minimum = latest && firstSuccess(latest)?.series;
  const stragglers = working
    .flatMap(({ trials }) => trials.filter(({ series }) => series >= (minimum ?? '')))
    .flatMap(({ failures }) => failures);
  const isOnlyFailing =
    targetsOf(project).filter((target) => target.dsm === dsm).length === failing.length;

  const fitted = withDocument(project, ({ targets }) => {
    const settings = targets[dsmKey(dsm)];
    if (failing[0] && isOnlyFailing) {
      settings.enabled = false;
      said.push(`DSM ${dsm} is switched off: ${obstacleTo(failing[0])}, which it does not have.`);
      return;
    }
    for (const prospect of failing) {
      (targets.skip ??= []).push(targetId(prospect.target));
      said.push(
        `There is no ${cpuLabel(prospect.target.cpu)} package for DSM ${dsm}: ${obstacleTo(prospect)}, which it does not have.`,
      );
    }
    if (latest && minimum) {
      settings.info.os_min_ver = firstReleaseOf(minimum);
      said.push(
        `The oldest DSM ${dsm} is set to ${minimum}: ${obstacleTo(latest)}, which earlier releases do not have.`,
      );
      for (const { target, trials } of working) {
        if (trials.some(({ series }) => series >= minimum)) continue;
        (targets.skip ??= []).push(targetId(target));
        said.push(
          `There is no ${cpuLabel(target.cpu)} package for DSM ${dsm}: those models stop before ${minimum}.`,
        );
      }
    }
    if (stragglers[0]) {
      const names = [...new Set(stragglers.map(({ platform }) => platform))];
      settings.info.exclude_arch = [...splitWords(settings.info.exclude_arch), ...names].join(' ');
      said.push(
        `On DSM ${dsm}, ${names.join(' and ')} models are left out: ${describe(stragglers[0].hindrance)}, which they do not have.`,
      );
    }
  });
  return { project: fitted, notes: said };
}

/**
 * Narrows a new project to the targets and DSM releases on which its programs can run, and says what
 * it did. A CPU whose programs run on no DSM keeps its targets, so that the checks go on reporting it.
 */
export async function fitTargetsToPrograms(opened: Opened, reader: ContentReader): Promise<Opened> {
  const all: Prospect[] = [];
  for (const target of targetsOf(opened.project))
    all.push(await prospectOf(opened.project, target, reader));
  const tried = all.filter(({ trials }) => trials.length > 0);
  const hasHope = ({ target }: Prospect) =>
    tried.some((other) => other.target.cpu === target.cpu && firstSuccess(other));

  const hopeless = tried
    .filter((prospect) => !hasHope(prospect))
    .map(
      (prospect) =>
        `For ${cpuLabel(prospect.target.cpu)}, ${obstacleTo(prospect)}, which no DSM has on that CPU. It will not run until it is rebuilt.`,
    );
  return DSM_MAJORS.reduce(
    (fitted, dsm) =>
      fitMajor(
        fitted,
        dsm,
        tried.filter(hasHope).filter(({ target }) => target.dsm === dsm),
      ),
    { ...opened, notes: [...opened.notes, ...new Set(hopeless)] },
  );
}
