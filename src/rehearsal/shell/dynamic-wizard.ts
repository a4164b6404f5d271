import { readAsText, type ContentReader } from '../../base/content';
import { EXECUTABLE_MODE, file } from '../../base/entry';
import { Machine, ROOT } from './machine';
import { runProgram } from './run-program';
import { LIMIT_MESSAGES } from './trace';

export interface DynamicWizardRun {
  /** What the script wrote to `$SYNOPKG_TEMP_LOGFILE`; empty when it wrote nothing. */
  readonly text: string;
  readonly exitCode: number;
  /** Standard output, then standard error. */
  readonly output: string;
  /** Why the sandbox stopped the script, if it did. */
  readonly stopped: string | undefined;
  /** Why a NAS might give other pages, such as a program that was not run. */
  readonly doubts: string[];
}

const SCRIPT = '/tmp/wizard/uifile.sh';
const OUTPUT = '/tmp/wizard/pages.json';
const NO_STORED_FILES: ContentReader = {
  read: () => Promise.reject(new Error('This machine holds no stored files.')),
};

/** Runs a `*_uifile.sh` on a NAS that has nothing installed. */
export async function runDynamicWizard(
  script: string,
  variables: Readonly<Record<string, string>>,
): Promise<DynamicWizardRun> {
  const machine = new Machine(NO_STORED_FILES);
  if (variables.SYNOPKG_PKGNAME) machine.ownNames.add(variables.SYNOPKG_PKGNAME);
  machine.disk.add(SCRIPT, file(script, EXECUTABLE_MODE));
  const { exitCode, stdout, stderr, trace } = await runProgram(machine, ROOT, [SCRIPT], {
    ...variables,
    SYNOPKG_TEMP_LOGFILE: OUTPUT,
  });
  const written = machine.disk.get(OUTPUT);
  const content = written?.type === 'file' ? written.content : '';
  return {
    text: await readAsText(content, NO_STORED_FILES),
    exitCode,
    output: stdout + stderr,
    stopped: trace.stoppedBy && LIMIT_MESSAGES[trace.stoppedBy],
    doubts: trace.doubts.map(({ text }) => text),
  };
}
