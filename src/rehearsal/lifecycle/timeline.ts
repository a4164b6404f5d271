import { plural } from '../../base/text';
import type { NotRunCall, Note, Place } from '../shell/trace';

export const ACTION_TITLES = {
  install: 'Install',
  'silent-install': 'Silent install',
  start: 'Start',
  stop: 'Stop',
  upgrade: 'Upgrade',
  reboot: 'Reboot',
  uninstall: 'Uninstall',
} as const;
export type ActionName = keyof typeof ACTION_TITLES;

export const WHOLE_LIFE: readonly ActionName[] = [
  'install',
  'start',
  'upgrade',
  'stop',
  'uninstall',
];

export type PackageState = 'absent' | 'stopped' | 'running' | 'broken';

export const STATE_WORDS: Record<PackageState, string> = {
  absent: 'Not installed',
  stopped: 'Stopped',
  running: 'Running',
  broken: 'Broken',
};

export const ALLOWED_ACTIONS: Record<PackageState, readonly ActionName[]> = {
  absent: ['install', 'silent-install'],
  stopped: ['start', 'upgrade', 'reboot', 'uninstall'],
  running: ['stop', 'upgrade', 'reboot', 'uninstall'],
  broken: ['upgrade', 'uninstall'],
};

/** `unknown` depends on something that cannot be played here. */
export type Outcome = 'passed' | 'failed' | 'unknown';

export const OUTCOME_WORDS: Record<Outcome, string> = {
  passed: 'Passed',
  failed: 'Failed',
  unknown: 'Not known',
};

export interface Finding {
  readonly kind:
    | 'refused'
    | 'wizard'
    | 'script-failed'
    | 'worker'
    | 'permission-denied'
    | 'wrong-status'
    | 'still-running'
    | 'data-lost'
    | 'data-rewritten'
    | 'files-left'
    | 'unquoted-password';
  /** An error fails its step. */
  readonly severity: 'error' | 'warning' | 'note';
  readonly text: string;
  readonly paths?: readonly string[];
  readonly at?: Place;
}

export interface FileChange {
  readonly change: 'added' | 'changed' | 'removed';
  readonly path: string;
  /** How many more below it changed alike, and are not listed. */
  readonly inside?: number;
}

export interface ScriptRun {
  readonly user: string;
  /** The version of the package that the script belongs to. */
  readonly version: string;
  readonly environment: Readonly<Record<string, string>>;
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
  /** What Package Center would show in a dialog. */
  readonly message: string;
  readonly notRun: readonly NotRunCall[];
}

export interface Step {
  readonly kind: 'dsm' | 'wizard' | 'script' | 'worker' | 'check';
  /** Such as `postinst`, `start-stop-status start` or `data-share`. */
  readonly name: string;
  readonly title: string;
  readonly outcome: Outcome;
  readonly script?: ScriptRun;
  readonly effects: readonly string[];
  readonly findings: readonly Finding[];
  /** Why the outcome is not known. */
  readonly doubts: readonly Note[];
  readonly changes: readonly FileChange[];
}

export interface PlayedAction {
  readonly action: ActionName;
  readonly outcome: Outcome;
  /** Where it leaves the package. */
  readonly state: PackageState;
  readonly version: string;
  readonly steps: readonly Step[];
}

export function worstOutcome(items: readonly { outcome: Outcome }[]): Outcome {
  const has = (wanted: Outcome) => items.some(({ outcome }) => outcome === wanted);
  return has('failed') ? 'failed' : has('unknown') ? 'unknown' : 'passed';
}

export interface ReportedFinding extends Finding {
  readonly action: ActionName;
  readonly step: string;
}

const SEVERITIES = ['error', 'warning', 'note'];

/** Each finding once, the gravest first. */
export function closingReport(timeline: readonly PlayedAction[]): ReportedFinding[] {
  const all = timeline.flatMap(({ action, steps }) =>
    steps.flatMap(({ name, findings }) =>
      findings.map((each) => ({ ...each, action, step: name })),
    ),
  );
  return all
    .filter(({ text }, index) => all.findIndex((other) => other.text === text) === index)
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

/** The path in the package of a script on the NAS, such as `scripts/postinst`. */
export function memberOf({ file }: Place): string | undefined {
  return /(?:^|\/)((?:scripts|WIZARD_UIFILES)\/[^/]+)$/.exec(file)?.[1];
}

export function notRunWords({ exitCode }: NotRunCall): string {
  return `taken to ${exitCode === undefined ? 'keep running' : `exit with ${exitCode}`}`;
}

export function placeWords(at: Place): string {
  return (memberOf(at) ?? at.file) + (at.line ? `, line ${at.line}` : '');
}

/** Such as `30 steps passed, 1 failed, 4 not known.` */
export function tally(timeline: readonly PlayedAction[]): string {
  const outcomes = timeline.flatMap(({ steps }) => steps.map(({ outcome }) => outcome));
  const count = (wanted: Outcome) => outcomes.filter((outcome) => outcome === wanted).length;
  return `${plural(count('passed'), 'step')} passed, ${count('failed')} failed, ${count('unknown')} not known.`;
}
