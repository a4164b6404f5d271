import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lacks, output, SEEDED } from '../../testing/tools';
import { shellWord } from './shell';

const FILLED = { '{{name}}': 'a "b" $c', '${PORT}': '80' };
const pieces = fc.constantFrom(
  ...'a_1[ \n\'"\\`$*~#;=é',
  '$(echo run)',
  '$HOME',
  '{{ x }}',
  ...Object.keys(FILLED),
);

test.skipIf(lacks('dash', 'bash')).each(['dash', 'bash'])(
  '%s reads a word as its text with placeholders filled in',
  (shell) => {
    const values = fc.sample(fc.array(pieces), SEEDED);
    const script = `printf '%s\\0' ${values.map((value) => shellWord(value.join(''))).join(' ')}`;
    const env = { PATH: process.env.PATH, answer_name: FILLED['{{name}}'], PORT: '80' };
    expect(output(shell, ['-c', script], { env }).split('\0').slice(0, -1)).toEqual(
      values.map((value) => value.map((piece) => FILLED[piece] ?? piece).join('')),
    );
  },
);
