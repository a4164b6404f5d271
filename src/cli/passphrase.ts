import { createInterface } from 'node:readline/promises';
import { InputError } from '../base/errors';

export const PASSPHRASE_VARIABLE = 'SPK_DESIGNER_PASSPHRASE';

async function askWithoutEcho(prompt: string): Promise<string> {
  // With a terminal and no output, readline edits the line but shows none of it.
  const lines = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  process.stderr.write(prompt);
  try {
    for await (const line of lines) return line;
    throw new InputError('No passphrase was given.');
  } finally {
    lines.close();
    process.stderr.write('\n');
  }
}

export async function passphraseFor(owner: string): Promise<string> {
  const given = process.env[PASSPHRASE_VARIABLE];
  if (given) return given;
  if (!process.stdin.isTTY) {
    throw new InputError(`The key of ${owner} has a passphrase. Put it in ${PASSPHRASE_VARIABLE}.`);
  }
  return askWithoutEcho(`Passphrase for ${owner}: `);
}
