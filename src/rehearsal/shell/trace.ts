import { formatSize } from '../../base/bytes';

export const LIMITS = {
  timeMs: 20_000,
  commands: 10_000,
  outputBytes: 8_000_000,
  /** For one variable, and for one file that a script reads. */
  valueBytes: 16_000_000,
  /** For all that one script writes. A copy costs only its entry. */
  diskBytes: 64_000_000,
  entryBytes: 250,
  nesting: 40,
} as const;

export const LIMIT_MESSAGES = {
  time: `Stopped after ${LIMITS.timeMs / 1000} seconds. The script may never end.`,
  commands: `Stopped after ${LIMITS.commands.toLocaleString('en')} commands. A loop may never end.`,
  output: `Stopped after ${formatSize(LIMITS.outputBytes)} of output.`,
  memory: 'Stopped because it used too much memory.',
  disk: `Stopped after writing ${formatSize(LIMITS.diskBytes)} of files.`,
  nesting: 'Stopped because scripts or functions call each other without end.',
} as const;

export type Limit = keyof typeof LIMIT_MESSAGES;

export interface Place {
  readonly file: string;
  readonly line?: number;
}

export interface Note {
  readonly text: string;
  readonly at: Place | undefined;
}

export interface NotRunCall {
  /** The base name, by which a stand-in is chosen. */
  readonly program: string;
  readonly words: readonly string[];
  readonly at: Place | undefined;
  /** Absent for a background program, which is taken to keep running. */
  readonly exitCode: number | undefined;
  readonly output: string;
}

/** Something that the account may not do. */
interface Denial extends Note {
  readonly path: string;
  /** False after a program that was not run, whose answer may have led here. */
  readonly certain: boolean;
}

export type CommandWatcher = (words: readonly string[], at?: Place) => void;

const MAX_NOTES = 50;

function addOnce<Item>(list: Item[], item: Item, keyOf: (item: Item) => string): void {
  if (list.length < MAX_NOTES && !list.some((other) => keyOf(other) === keyOf(item))) {
    list.push(item);
  }
}

const textOf = ({ text }: Note) => text;

/** What one script and its children did, and the limits that they share. */
export class Trace {
  readonly notRun: NotRunCall[] = [];
  /** Reasons why a NAS might give another result. */
  readonly doubts: Note[] = [];
  readonly denials: Denial[] = [];

  /** The files that redirections have opened for writing. */
  readonly redirected = new Set<string>();
  /** Whether it looked for a file that was not there. */
  missedFile = false;
  stoppedBy: Limit | undefined;
  /** The command that is running. */
  at: Place | undefined;

  private readonly stopper = new AbortController();
  readonly signal = this.stopper.signal;
  private readonly deadline = Date.now() + LIMITS.timeMs;
  private commands = 0;
  private writtenBytes = 0;

  constructor(private readonly onCommand?: CommandWatcher) {}

  get remainingMs(): number {
    return Math.max(1, this.deadline - Date.now());
  }

  stop(limit: Limit): void {
    this.stoppedBy ??= limit;
    this.stopper.abort();
  }

  countCommand(words: readonly string[]): void {
    this.onCommand?.(words, this.at);
    if (++this.commands > LIMITS.commands) this.stop('commands');
    if (Date.now() > this.deadline) this.stop('time');
  }

  countWrite(bytes: number): void {
    this.writtenBytes += bytes;
    if (this.writtenBytes > LIMITS.diskBytes) this.stop('disk');
  }

  doubt(text: string): void {
    addOnce(this.doubts, { text, at: this.at }, textOf);
  }

  /** A doubt that explains the others, and so is listed first. */
  chiefDoubt(text: string): void {
    if (!this.doubts.some((note) => note.text === text)) this.doubts.unshift({ text, at: this.at });
    this.doubts.splice(MAX_NOTES);
  }

  deny(path: string, text: string): void {
    const certain = this.notRun.every(({ exitCode }) => exitCode === undefined);
    addOnce(this.denials, { path, text, at: this.at, certain }, textOf);
  }

  skip(call: Omit<NotRunCall, 'at'>): void {
    addOnce(this.notRun, { ...call, at: this.at }, ({ words }) => words.join('\0'));
    this.doubt(`${call.program} was not run.`);
  }
}
