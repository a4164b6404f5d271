import { Command } from 'commander';
import { version } from '../../package.json';
import { isAbort, messageOf } from '../base/errors';
import { explained } from './system-errors';

const INTERRUPTED = 130;

type AddCommand = (program: Command) => void;

// Each file in commands/ adds one command, and loads what it needs only when it runs.
const commands = import.meta.glob<AddCommand>(['./commands/*.ts', '!**/*.test.ts'], {
  eager: true,
  import: 'default',
});

const program = new Command('spk-designer')
  .description('Design, build and sign Synology packages.')
  .version(version)
  // Lets `build` have a --version of its own.
  .enablePositionalOptions()
  .showHelpAfterError('Add --help for usage.');
for (const addCommand of Object.values(commands)) addCommand(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => undefined);

// Leaving through `exit` lets half-written files be removed. A command that can stop gently listens too.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.on(signal, () => process.listenerCount(signal) === 1 && process.exit(INTERRUPTED));
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(`spk-designer: ${isAbort(error) ? 'interrupted' : messageOf(explained(error))}`);
  process.exitCode = isAbort(error) ? INTERRUPTED : 1;
}
