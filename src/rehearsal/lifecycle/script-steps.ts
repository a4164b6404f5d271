import { SCRIPT_ACTIONS } from '../../dsm/conf/privilege';
import { LIFECYCLE_SCRIPTS } from '../../dsm/scripts';
import { isWithin } from '../shell/disk';
import { LIMIT_MESSAGES } from '../shell/trace';
import type { Occasion } from './environment';
import { UNPACKED, type Nas } from './nas';
import { hasMember, memberText, type Package } from './package';
import type { Ran, Stage } from './stage';
import type { Finding } from './timeline';

const CONTROL = 'start-stop-status';
const CANCELS_UPGRADE = 'DSM cancels the upgrade';
const BREAKS = 'DSM marks the package as broken';

/** What a non-zero exit leads to. */
const CONSEQUENCES = {
  prereplace: 'DSM cancels the install',
  preinst: 'DSM cancels the install',
  postinst: BREAKS,
  postreplace: BREAKS,
  preupgrade: CANCELS_UPGRADE,
  postupgrade: BREAKS,
  preuninst: 'DSM leaves the package installed',
  postuninst: 'whatever it had left to do stays undone',
  prestart: 'DSM does not start the package',
  start: 'DSM reports that the package failed to start',
  prestop: 'DSM does not stop the package',
  stop: 'DSM reports that the package failed to stop',
};
type Role = keyof typeof CONSEQUENCES;

const STATUS_MEANINGS = new Map([
  [0, 'running'],
  [1, 'dead, with its pid file left'],
  [2, 'dead, with its lock file left'],
  [3, 'stopped'],
  [4, 'unknown'],
  [150, 'broken'],
]);

const RUNS_BEFORE_PLACING = ['prereplace', 'preinst', 'preupgrade'];

/** Faults that hold whatever the exit code means. */
export function faultsIn({ script, trace }: Ran, nas: Nas): Finding[] {
  const surfaced = script.exitCode !== 0 || /Permission denied|not permitted/.test(script.stderr);
  const findings = trace.denials.map(({ text, path, at, certain }): Finding => {
    const isRootsPlace = ['/var/run', '/run', '/var/log', '/var/lock'].some((folder) =>
      isWithin(path, folder),
    );
    const hint = isRootsPlace && nas.dsm === 7 ? ' Keep such files in $SYNOPKG_PKGVAR.' : '';
    const severity = certain && surfaced ? 'error' : 'warning';
    return { kind: 'permission-denied', severity, text: text + hint, at };
  });
  if (trace.stoppedBy) {
    const severity = trace.doubts.length > 0 ? 'warning' : 'error';
    findings.push({
      kind: 'script-failed',
      severity,
      text: LIMIT_MESSAGES[trace.stoppedBy],
      at: trace.at,
    });
  }
  return findings;
}

/** A program that was not run might have made the file that a later script misses. */
function doubtMissedFiles({ trace }: Ran, nas: Nas): void {
  if (trace.missedFile && nas.skippedPrograms.size > 0 && trace.doubts.length === 0) {
    trace.doubt(
      `It looked for a file that ${[...nas.skippedPrograms].join(' or ')} might have made.`,
    );
  }
}

/** Scripts that answer every unknown argument with an error are reported both to start, and not to. */
async function isCatchAll(pack: Package, role: Role, nas: Nas): Promise<boolean> {
  if (!/^pres(tart|top)$/.test(role) || pack.plan.info.has('precheckstartstop')) return false;
  const text = await memberText(pack.plan, `scripts/${CONTROL}`, nas.reader);
  return !text?.includes(role);
}

/** Runs a script, and tells whether DSM would go on. A script that the package lacks is passed over. */
export async function playScript(
  stage: Stage,
  pack: Package,
  role: Role,
  occasion: Occasion,
): Promise<boolean> {
  const { nas } = stage;
  const own = LIFECYCLE_SCRIPTS.find(({ name }) => name === role);
  const member = `scripts/${own ? role : CONTROL}`;
  if (!hasMember(pack.plan, member)) return true;
  const folder = RUNS_BEFORE_PLACING.includes(role) ? UNPACKED : nas.foldersOf(pack).links;
  const ran = await stage.run(
    pack,
    [`${folder}/${member}`, ...(own ? [] : [role])],
    role,
    occasion,
  );
  const { script, trace } = ran;
  const name = own ? role : `${CONTROL} ${role}`;
  let goesOn = script.exitCode === 0 && !trace.stoppedBy;
  if (!goesOn && !trace.stoppedBy) doubtMissedFiles(ran, nas);
  const findings = faultsIn(ran, nas);
  if (!goesOn && !trace.stoppedBy) {
    goesOn = ![2, 126, 127].includes(script.exitCode) && (await isCatchAll(pack, role, nas));
    if (goesOn) trace.doubt(`Reports differ on whether DSM heeds this answer to ${role}.`);
    const isSure = trace.doubts.length === 0;
    const consequence =
      occasion.upgrade && /^pre(un)?inst$/.test(role) ? CANCELS_UPGRADE : CONSEQUENCES[role];
    const text = goesOn
      ? `${CONTROL} does not know ${role} and exits with ${script.exitCode}, which may block the action. Answer it with 0.`
      : `${name} exited with ${script.exitCode}${isSure ? ', so' : '. If it does so on a NAS,'} ${consequence}.`;
    findings.push({
      kind: 'script-failed',
      severity: isSure ? 'error' : 'warning',
      text,
      at: { file: member },
    });
  }
  if (role === 'stop' && occasion.status && goesOn && trace.doubts.length === 0) {
    for (const { command } of nas.daemons.values()) {
      findings.push({
        kind: 'still-running',
        severity: 'warning',
        text: `stop does nothing to end the background job "${command}".`,
        at: { file: member },
      });
    }
  }
  const title = own?.title ?? SCRIPT_ACTIONS[role as keyof typeof SCRIPT_ACTIONS];
  stage.record({ kind: 'script', name, title, script, findings, doubts: trace.doubts });
  return goesOn;
}

/** Asks for the status, as Package Center does after each action. `idle` packages may always say 0. */
export async function playStatus(
  stage: Stage,
  pack: Package,
  expected: 'running' | 'stopped' | 'idle',
): Promise<void> {
  const { nas } = stage;
  const member = `scripts/${CONTROL}`;
  const ran = await stage.run(
    pack,
    [`${nas.foldersOf(pack).links}/${member}`, 'status'],
    'status',
    { status: '' },
  );
  const { script, trace } = ran;
  const right = { running: [0], stopped: [3], idle: [3, 0] }[expected];
  const meaning = STATUS_MEANINGS.get(script.exitCode) ?? 'nothing to DSM';
  const isWrong = !right.includes(script.exitCode) && !trace.stoppedBy;
  if (isWrong && expected === 'running') doubtMissedFiles(ran, nas);
  const findings = faultsIn(ran, nas);
  if (isWrong) {
    const state = expected === 'running' ? 'running' : 'stopped';
    findings.push({
      kind: 'wrong-status',
      severity: trace.doubts.length > 0 ? 'warning' : 'error',
      text: `status exits with ${script.exitCode} while the package is ${state}. That means ${meaning}; it should be ${right[0]}.`,
      at: { file: member },
    });
  }
  const isIdle = expected === 'idle' && script.exitCode === 0;
  const verdict = isIdle ? 'is fine for a package that keeps nothing running' : `means ${meaning}`;
  const effects = isWrong || trace.stoppedBy ? [] : [`${script.exitCode} ${verdict}.`];
  stage.record({
    kind: 'script',
    name: `${CONTROL} status`,
    title: 'Status',
    script,
    effects,
    findings,
    doubts: trace.doubts,
  });
}
