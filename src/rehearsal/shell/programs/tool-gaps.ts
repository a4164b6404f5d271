import { Unsupported, type Process } from '../process';

const SUBSTITUTION =
  /((?:^|[\s;{/$!\d]|^-e)s([^\w\s\\])(?:\\.|\[\^?\]?[^\]]*\]|(?!\2)[^\\[])*\2)((?:\\.|(?!\2)[^\\])*)/gs;

/** This sed takes two levels of backslashes out of a replacement, where one is right. */
function withDoubledBackslashes(program: string): string {
  if (!program.includes('\\\\')) return program;
  return program.replace(
    SUBSTITUTION,
    (_all, start: string, _mark, replacement: string) =>
      start + replacement.replace(/\\./gs, (pair) => (pair === '\\\\' ? pair + pair : pair)),
  );
}

const hasBackReference = (program: string) =>
  [...program.matchAll(SUBSTITUTION)].some(([, pattern = '']) => /[^\\]\\[1-9]/.test(pattern));

/** This grep lacks GNU's `\+` and `\?`. */
function withPosixRepeats(pattern: string): string {
  return pattern.replace(
    /\\./gs,
    (pair) => ({ '\\+': '\\{1,\\}', '\\?': '\\{0,1\\}' })[pair] ?? pair,
  );
}

/** Arguments that make the interpreter's tool do what GNU's would with these. */
export function mendedArguments(tool: string, args: string[], { trace }: Process): string[] {
  const has = (pattern: RegExp) => args.some((arg) => pattern.test(arg));
  switch (tool) {
    case 'sed':
      if (has(/(^|[^\\])\\[ULul]/)) throw new Unsupported();
      if (args.some(hasBackReference)) throw new Unsupported();
      if (has(/^-i\./)) trace.doubt('sed -i keeps no backup here.');
      return args.map(withDoubledBackslashes);
    case 'grep':
      return has(/^-\w*[EFP]/) ? args : args.map(withPosixRepeats);
    case 'expr':
      if (has(/\\\(/)) throw new Unsupported();
      return args;
    case 'printf':
      if (/\\([23][0-7]{2}|x[89a-f])/i.test(args[0] ?? ''))
        trace.doubt('printf writes bytes above 127 as characters here.');
      return args;
    default:
      return args;
  }
}
