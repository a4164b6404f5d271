import type { Planner } from './part';

export const planWizards: Planner = () => ({});
