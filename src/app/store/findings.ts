import { create } from 'zustand';
import type { Finding } from '../../check/finding';

/** The latest result of the checks on the open project. */
export const useFindings = create<{ findings: readonly Finding[] }>(() => ({ findings: [] }));
