import type { CommandWatcher, Place } from '../shell/trace';
import type { Stage } from './stage';
import type { Finding, Step } from './timeline';

const PLAIN = 'Plain4Password';
/** It splits in two, and leaves a quote open whichever kind surrounds it. */
const [HEAD, TAIL] = ['Odd4', 'pw$x\'y"z/&`'];
const AWKWARD = `${HEAD} ${TAIL}`;

/** Plays the rehearsal again on a new NAS, with this in every password field. */
type Replay = (password: string, watcher?: CommandWatcher) => Promise<Step[]>;

const keyOf = ({ name, script }: Step) => `${name} ${script?.environment.SYNOPKG_PKG_STATUS}`;
const errorLines = ({ script }: Step) => script?.stderr.split('\n').filter(Boolean) ?? [];

/** A script that quotes its passwords does the same for an awkward one as for a plain one. */
export async function checkPasswords(
  stage: Stage,
  keys: readonly string[],
  replay: Replay,
): Promise<void> {
  let split: { at: Place | undefined; program: string } | undefined;
  const awkward = await replay(AWKWARD, ([program = '', ...args], at) => {
    const isSplit = args.some(
      (arg, index) => arg.endsWith(HEAD) && args[index + 1]?.startsWith('pw'),
    );
    if (isSplit) split ??= { at, program };
  });
  const subject = `A password such as ${AWKWARD} in ${keys.join(' or ')}`;
  const fault = (text: string, at?: Place): Finding => ({
    kind: 'unquoted-password',
    severity: 'error',
    text,
    at,
  });
  const findings = split
    ? [
        fault(
          `${subject} reaches ${split.program} in pieces, as it is not in double quotes.`,
          split.at,
        ),
      ]
    : [];

  if (!split) {
    const plain = await replay(PLAIN);
    for (const [index, step] of awkward.entries()) {
      const twin = plain[index];
      if (!twin || keyOf(twin) !== keyOf(step)) break;
      // A script may refuse such a password on purpose, and say so.
      if (step.script?.exitCode && step.script.message && !twin.script?.message) break;
      const known = errorLines(twin);
      const complaint =
        errorLines(step).length > known.length &&
        errorLines(step).find((line) => !known.includes(line));
      const hasFailed = step.script?.exitCode !== twin.script?.exitCode;
      if (!complaint && !hasFailed) continue;
      const sign = complaint || `it exits with ${step.script?.exitCode}`;
      findings.push(
        fault(`${subject} breaks ${step.name}, so it is used or saved without quoting: ${sign}`, {
          file: `scripts/${step.name.split(' ')[0]}`,
        }),
      );
      break;
    }
  }
  const effects =
    findings.length > 0
      ? []
      : ['The scripts behave alike with spaces, quotes and dollars in a password.'];
  stage.record({
    kind: 'check',
    name: 'passwords',
    title: 'Does any password work?',
    effects,
    findings,
  });
}
