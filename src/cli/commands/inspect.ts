import type { Command } from 'commander';

export default function addInspect(program: Command): void {
  program
    .command('inspect')
    .description('show what a package holds, and where it installs')
    .argument('<file>', 'an .spk from any tool')
    .option('--key <file>', "the author's public key, to check the signature with")
    .option('--json', 'print JSON')
    .action(async (path: string, options: { key?: string; json?: true }) => {
      await (await import('../actions/run-inspect')).runInspect(path, options);
    });
}
