import type { DsmMajor } from '../target';
import type { DesignedStep } from './steps';

/** `activeate` is DSM 6's real key, not a slip of ours. */
export const STEP_KEYS = {
  holdNext: { 6: 'invalid_next_disabled', 7: 'invalid_next_disabled_v2' },
  activate: { 6: 'activeate', 7: 'activate_v2' },
  deactivate: { 6: 'deactivate', 7: 'deactivate_v2' },
} as const;

/** Uses one major's step keys. A step that gives the two majors different values keeps both. */
export function spelledFor<AStep extends DesignedStep>(step: AStep, dsm: DsmMajor): AStep {
  const spelled: DesignedStep = { ...step };
  for (const keys of Object.values(STEP_KEYS)) {
    const [own, other]: [string, string] = [keys[dsm], keys[dsm === 6 ? 7 : 6]];
    if (!(other in step) || (own in step && step[own] !== step[other])) continue;
    spelled[own] = step[other];
    delete spelled[other];
  }
  return spelled as AStep;
}
