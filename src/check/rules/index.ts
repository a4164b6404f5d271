import type { RuleDescription, RuleGroup } from '../rule';
import { containerRules } from './container';
import { dependencyRules } from './dependencies';
import { desktopRules } from './desktop';
import { encodingRules } from './encodings';
import { infoKeyRules } from './info-keys';
import { infoValueRules } from './info-values';
import { memberRules } from './members';
import { payloadFileRules } from './payload-files';
import { portRules } from './ports';
import { privilegeRules } from './privilege';
import { programRules } from './programs';
import { referenceRules } from './references';
import { shellEffectRules } from './shell-effects';
import { shellStatusRules } from './shell-status';
import { shellSyntaxRules } from './shell-syntax';
import { shellTimingRules } from './shell-timing';
import { shellVariableRules } from './shell-variables';
import { wizardRules } from './wizards';
import { workerRules } from './workers';

/** In the order of the manual. */
export const RULE_GROUPS: readonly RuleGroup[] = [
  infoValueRules,
  infoKeyRules,
  memberRules,
  encodingRules,
  programRules,
  payloadFileRules,
  shellSyntaxRules,
  shellVariableRules,
  shellStatusRules,
  shellEffectRules,
  shellTimingRules,
  privilegeRules,
  workerRules,
  portRules,
  dependencyRules,
  wizardRules,
  desktopRules,
  referenceRules,
  containerRules,
];

export const RULES: readonly RuleDescription[] = RULE_GROUPS.flatMap(({ rules }) => rules);
