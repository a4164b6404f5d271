import type { RuleGroup } from '../rule';
import { infoValueRules } from './info-values';

export const RULE_GROUPS: readonly RuleGroup[] = [infoValueRules];
