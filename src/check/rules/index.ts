import type { RuleDescription, RuleGroup } from '../rule';
import { infoValueRules } from './info-values';
import { payloadFileRules } from './payload-files';
import { programRules } from './programs';

export const RULE_GROUPS: readonly RuleGroup[] = [infoValueRules, programRules, payloadFileRules];

export const RULES: readonly RuleDescription[] = RULE_GROUPS.flatMap(({ rules }) => rules);
