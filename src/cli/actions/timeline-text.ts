import { shellQuote } from '../../base/text';
import { releaseName, type Setup } from '../../rehearsal/lifecycle/setup';
import {
  ACTION_TITLES,
  notRunWords,
  OUTCOME_WORDS,
  placeWords,
  STATE_WORDS,
  tally,
  WHOLE_LIFE,
  type Finding,
  type PlayedAction,
  type ReportedFinding,
  type Step,
} from '../../rehearsal/lifecycle/timeline';
import { printable } from '../printable';

interface Result {
  package: string;
  version: string;
  nas: Setup;
  timeline: readonly PlayedAction[];
  findings: readonly ReportedFinding[];
}

const OUTCOME_WIDTH = 11;
const MAX_OUTPUT_LINES = 20;
const MAX_PATHS = 10;

function labelled(label: string, text: string, limit = Infinity): string[] {
  const lines = text.trimEnd().split('\n').filter(Boolean);
  const cut = lines.length > limit ? [`(${lines.length - limit} earlier lines; see --json)`] : [];
  return [...cut, ...lines.slice(-limit)].map((line) => `${label}: ${line}`);
}

function findingLine({ severity, text, at }: Finding): string {
  return `${severity}: ${text}${at ? ` (${placeWords(at)})` : ''}`;
}

function stepLines({
  kind,
  name,
  title,
  outcome,
  script,
  effects,
  findings,
  doubts,
}: Step): string[] {
  const isNamed = kind !== 'dsm' && kind !== 'check';
  const facts = script ? ` (${script.version}, as ${script.user}): exit ${script.exitCode}` : '';
  const skipped = script?.notRun ?? [];
  const details = [
    ...effects,
    ...labelled('message', script?.message ?? ''),
    ...labelled('stdout', script?.stdout ?? '', MAX_OUTPUT_LINES),
    ...labelled('stderr', script?.stderr ?? '', MAX_OUTPUT_LINES),
    ...skipped.map(
      (call) => `not run: ${call.words.map(shellQuote).join(' ')} (${notRunWords(call)})`,
    ),
    // One reason is enough to say why; the JSON has all.
    ...(skipped.length > 0 ? [] : doubts.slice(0, 1).map(({ text }) => `because: ${text}`)),
    ...findings.map(findingLine),
  ];
  return [
    `  ${OUTCOME_WORDS[outcome].toLowerCase().padEnd(OUTCOME_WIDTH)}${isNamed ? name : title}${facts}`,
    ...details.map((line) => `    ${' '.repeat(OUTCOME_WIDTH)}${line}`),
  ];
}

export function timelineText({ package: name, version, nas, timeline, findings }: Result): string {
  const actions = timeline.flatMap(({ action, steps, state, version }) => [
    '',
    `${ACTION_TITLES[action]} ${version} -> ${STATE_WORDS[state].toLowerCase()}`,
    ...steps.flatMap(stepLines),
  ]);
  const report = findings.flatMap((finding) => [
    `  ${findingLine(finding)}`,
    ...(finding.paths ?? []).slice(0, MAX_PATHS).map((path) => `      ${path}`),
  ]);
  const unplayed = WHOLE_LIFE.filter((name) => !timeline.some(({ action }) => action === name));
  return [
    `Rehearsing ${name} ${version} on a virtual ${nas.model} with ${releaseName(nas)}`,
    ...actions,
    ...(unplayed.length > 0 ? ['', `Could not be played: ${unplayed.join(', ')}`] : []),
    ...(report.length > 0 ? ['', 'Report', ...report] : []),
    '',
    tally(timeline),
  ]
    .map((line) => printable(line.replaceAll('\t', '  ')))
    .join('\n');
}
