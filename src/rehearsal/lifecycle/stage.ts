import { readAsText, sliceContent } from '../../base/content';
import { file } from '../../base/entry';
import { runProgram } from '../shell/run-program';
import { Trace, type CommandWatcher } from '../shell/trace';
import { summarise } from './changes';
import { environmentFor, MESSAGE_FILE, type Occasion } from './environment';
import { EXCHANGE, type Nas } from './nas';
import type { Package } from './package';
import type { ScriptRun, Step } from './timeline';

const MAX_MESSAGE_BYTES = 4_000_000;
const MAX_SHOWN_CHARACTERS = 20_000;

type Draft = Pick<Step, 'kind' | 'name' | 'title'> & Partial<Omit<Step, 'outcome' | 'changes'>>;

export interface Ran {
  readonly script: ScriptRun;
  readonly trace: Trace;
  /** All that it wrote for Package Center. */
  readonly message: string;
}

function withoutMiddle(text: string): string {
  if (text.length <= MAX_SHOWN_CHARACTERS) return text;
  const half = MAX_SHOWN_CHARACTERS / 2;
  return `${text.slice(0, half)}\n[…]\n${text.slice(-half)}`;
}

/** Where one action is played, and its steps are written down. */
export class Stage {
  readonly steps: Step[] = [];
  /** The step that last removed each path. */
  readonly removedBy = new Map<string, Step>();

  constructor(
    readonly nas: Nas,
    private readonly watcher?: CommandWatcher,
  ) {}

  /** Adds a step, with all that changed on the disk since the one before. */
  record({ effects = [], findings = [], doubts = [], ...draft }: Draft): Step {
    const changes = this.nas.disk.takeChanges();
    const hasFailed = findings.some(({ severity }) => severity === 'error');
    const outcome = hasFailed ? 'failed' : doubts.length > 0 ? 'unknown' : 'passed';
    const step: Step = {
      ...draft,
      outcome,
      effects,
      findings,
      doubts,
      changes: summarise(changes),
    };
    for (const { path, after } of changes) if (!after) this.removedBy.set(path, step);
    this.steps.push(step);
    return step;
  }

  /** `role` is the name by which privilege and the wizards know the script. */
  async run(
    pack: Package,
    words: readonly string[],
    role: string,
    occasion: Occasion,
  ): Promise<Ran> {
    const { nas } = this;
    const account = nas.accountFor(pack, role);
    const environment = environmentFor(nas, pack, role, occasion);
    nas.disk.addFolder(EXCHANGE, 0o777);
    nas.disk.add(MESSAGE_FILE, file('', 0o666), { owner: account.name, group: account.groups[0] });
    const trace = new Trace(this.watcher);
    const { exitCode, stdout, stderr } = await runProgram(nas, account, words, environment, trace);
    const written = nas.disk.get(MESSAGE_FILE);
    const content =
      written?.type === 'file' ? sliceContent(written.content, 0, MAX_MESSAGE_BYTES) : '';
    const message = await readAsText(content, nas.reader);
    nas.disk.remove(EXCHANGE);
    const script = {
      user: account.name,
      version: pack.version,
      environment,
      exitCode,
      stdout: withoutMiddle(stdout),
      stderr: withoutMiddle(stderr),
      message: withoutMiddle(message.trim()),
      notRun: trace.notRun,
    };
    return { script, trace, message };
  }
}
