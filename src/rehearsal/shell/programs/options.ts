import { failed, printed, Unsupported, type Result } from '../process';
import { FileError } from '../user-files';

export interface Options {
  /** Whether any of these letters was given. */
  has(letters: string): boolean;
  value(letter: string): string | undefined;
  readonly operands: string[];
}

const LONG_OPTIONS = new Map(
  Object.entries({
    archive: 'a',
    canonicalize: 'f',
    force: 'f',
    mode: 'm',
    'no-clobber': 'n',
    'no-dereference': 'h',
    parents: 'p',
    preserve: 'p',
    recursive: 'R',
    symbolic: 's',
    verbose: 'v',
  }),
);

/** Reads options as getopt does: in `known`, a colon follows each letter that takes a value. */
export function readOptions(
  args: readonly string[],
  known: string,
  stopAtOperand = false,
): Options {
  const given = new Map<string, string>();
  const operands: string[] = [];
  const ahead = [...args];
  for (let arg = ahead.shift(); arg !== undefined; arg = ahead.shift()) {
    if (arg === '--') operands.push(...ahead.splice(0));
    else if (!/^-./.test(arg)) operands.push(arg, ...(stopAtOperand ? ahead.splice(0) : []));
    else {
      const [, long, longValue = ''] = /^--([^=]+)=?(.*)$/.exec(arg) ?? [];
      const letters = long === undefined ? arg.slice(1) : (LONG_OPTIONS.get(long) ?? '?');
      for (const [index, letter] of [...letters].entries()) {
        if (!known.includes(letter)) throw new Unsupported();
        const takesValue = known.includes(`${letter}:`);
        const attached = longValue || letters.slice(index + 1);
        given.set(letter, takesValue ? attached || (ahead.shift() ?? '') : '');
        if (takesValue) break;
      }
    }
  }
  return {
    has: (letters) => [...letters].some((letter) => given.has(letter)),
    value: (letter) => given.get(letter),
    operands,
  };
}

/** Does the work for each operand, and goes on after one fails. */
export function forEachOperand(
  program: string,
  operands: readonly string[],
  complaint: (operand: string) => string,
  work: (operand: string) => string | undefined,
): Result {
  if (operands.length === 0) return failed(`${program}: missing operand`);
  const result = printed();
  for (const operand of operands) {
    try {
      result.stdout += work(operand) ?? '';
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      result.stderr += `${program}: ${complaint(operand)}: ${error.reason}\n`;
      result.exitCode = 1;
    }
  }
  return result;
}
