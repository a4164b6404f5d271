import { comparePaths } from '../base/paths';
import { MEMBER } from '../dsm/members';
import { targetId } from '../dsm/target';
import type { Plan } from '../plan/plan';
import { SEVERITIES, type Finding } from './finding';
import { placeOf } from './places';
import { fixFor, joinFixes } from './remedies';
import type { Problem, RuleDescription } from './rule';
import { RULE_GROUPS } from './rules';
import { subjectOf, type CheckContext, type Subject } from './subject';
import { covers } from './waivers';

export interface Verdict {
  /** Errors first. */
  findings: Finding[];
  waived: Finding[];
}

/** A payload can repeat one mistake thousands of times. */
const MAX_FINDINGS_PER_RULE = 50;

/** Only an .spk has an INFO whose lines mean something to the reader. */
function lineOfKey({ path, at }: Problem, { parts }: Subject): number | undefined {
  if (!parts || path !== MEMBER.info || !at) return undefined;
  const lines = parts.infoText.text.split('\n');
  return lines.findLastIndex((line) => line.split('=', 1)[0]?.trim() === at[0]) + 1 || undefined;
}

function findingOf(problem: Problem, rule: RuleDescription, subject: Subject): Finding {
  const {
    message,
    severity = rule.severity,
    path,
    line = lineOfKey(problem, subject),
    column,
    length,
  } = problem;
  return {
    rule: rule.name,
    severity,
    message,
    explanation: rule.explanation,
    path,
    line,
    column,
    length,
    targets: [targetId(subject.plan.target)],
    ...placeOf(problem, subject),
    fix: fixFor(problem.remedy, subject),
  };
}

/** A value that the designer writes stands on another line in each target, and is still the same value. */
function identityOf({ at }: Problem, finding: Finding): string {
  const { rule, severity, message, path, line, column } = finding;
  return JSON.stringify([rule, severity, message, path, at ?? [line, column]]);
}

function worstFirst(a: Finding, b: Finding): number {
  return (
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    comparePaths(a.path, b.path) ||
    (a.line ?? 0) - (b.line ?? 0)
  );
}

function abridged(findings: Finding[]): Finding[] {
  const byRule = new Map<string, Finding[]>();
  for (const finding of findings) {
    if (!byRule.get(finding.rule)?.push(finding)) byRule.set(finding.rule, [finding]);
  }
  const shown = [...byRule.values()].flatMap((ofRule) => {
    const [last, ...hidden] = ofRule.slice(MAX_FINDINGS_PER_RULE - 1);
    if (!last || hidden.length === 0) return ofRule;
    const message = `${last.message} ${hidden.length} more like this are not shown.`;
    return [...ofRule.slice(0, MAX_FINDINGS_PER_RULE - 1), { ...last, message }];
  });
  return shown.sort(worstFirst);
}

/** Runs every rule over every plan. A finding that several targets share is given once. */
export async function judgePlans(plans: readonly Plan[], context: CheckContext): Promise<Verdict> {
  const merged = new Map<string, Finding>();
  const add = (problem: Problem, finding: Finding) => {
    const identity = identityOf(problem, finding);
    const twin = merged.get(identity);
    if (!twin) return merged.set(identity, finding);
    const targets = [...new Set([...twin.targets, ...finding.targets])];
    return merged.set(identity, { ...twin, targets, fix: joinFixes(twin.fix, finding.fix) });
  };

  for (const plan of plans) {
    const subject = subjectOf(plan, context);
    for (const group of RULE_GROUPS) {
      for (const { rule, problems } of await group.run(subject)) {
        for (const problem of problems) add(problem, findingOf(problem, rule, subject));
      }
    }
  }

  const all = [...merged.values()].sort(worstFirst);
  const waivers = context.project?.document.waivers ?? [];
  const isWaived = (finding: Finding) => waivers.some((waiver) => covers(waiver, finding));
  return {
    findings: abridged(all.filter((finding) => !isWaived(finding))),
    waived: abridged(all.filter(isWaived)),
  };
}

/** The findings that are not waived. */
export async function checkPlans(
  plans: readonly Plan[],
  context: CheckContext,
): Promise<Finding[]> {
  return (await judgePlans(plans, context)).findings;
}
