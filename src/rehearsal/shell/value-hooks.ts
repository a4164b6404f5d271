import type { Hook } from './hooks';
import { fromBytesIfUtf8 } from './interpreter-files';
import { escapePattern } from './patterns';

type ValueHook = (args: string[], variables: Map<string, string>) => string | undefined;

/** Hooks that touch only the shell's values. Each is given `$?` first, and keeps it. */
export const VALUE_HOOKS: Partial<Record<Hook, ValueHook>> = {
  status: () => undefined,
  escape: (words) => escapePattern(words.join(' ')),
  decode(names, variables) {
    for (const name of [...names, 'REPLY']) {
      const value = variables.get(name);
      if (value) variables.set(name, fromBytesIfUtf8(value));
    }
    return undefined;
  },
  trim(_args, variables) {
    for (let index = Number(variables.get('#')) + 1; variables.delete(String(index));) index++;
    return undefined;
  },
};
