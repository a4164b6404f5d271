import type { Planner } from './part';

export const planDesktop: Planner = () => ({});
