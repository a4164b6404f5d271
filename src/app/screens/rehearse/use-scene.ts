import { useMemo } from 'react';
import { coveredPlatforms } from '../../../dsm/platforms/arch';
import type { Plan } from '../../../plan/plan';
import { releasesOf, runsRelease, usualSetup } from '../../../rehearsal/lifecycle/setup';
import { usePreviewPlan } from '../../store/preview';
import { useRehearsal } from './rehearsal-store';
import type { Scene } from './rehearse.worker';

export function modelsFor({ info, target }: Plan, dsmVersion: string): string[] {
  return coveredPlatforms(info, target.dsm)
    .filter((platform) => runsRelease(platform, dsmVersion))
    .flatMap(({ models }) => models)
    .sort(new Intl.Collator('en', { numeric: true }).compare);
}

/** The package and the NAS to play. A choice that does not suit this build gives way to the usual one. */
export function useScene(): Scene {
  const plan = usePreviewPlan();
  const { choices, standIns, older } = useRehearsal();
  return useMemo(() => {
    const usual = usualSetup(plan);
    const release = releasesOf(plan.target.dsm).find(
      ({ version }) => version === choices.dsmVersion,
    );
    const dsmVersion = release?.version ?? usual.dsmVersion;
    const models = modelsFor(plan, dsmVersion);
    const model = [choices.model, usual.model].find((each) => each && models.includes(each));
    const setup = {
      dsmVersion,
      model: model ?? models[0] ?? usual.model,
      language: choices.language ?? usual.language,
    };
    return { plan, older: older?.plan, setup, standIns };
  }, [plan, choices, standIns, older]);
}
