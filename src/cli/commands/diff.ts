import type { Command } from 'commander';

export default function addDiff(program: Command): void {
  program
    .command('diff')
    .description('compare two packages, and say whether the second is an upgrade')
    .argument('<old>', 'an .spk')
    .argument('<new>', 'another')
    .option('--json', 'print JSON')
    .action(async (before: string, after: string, options: { json?: true }) => {
      await (await import('../actions/run-diff')).runDiff(before, after, options);
    });
}
