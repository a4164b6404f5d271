import type { Command } from 'commander';

async function check(path: string, { json = false }: { json?: boolean }): Promise<void> {
  const { runCheck } = await import('../actions/run-check');
  await runCheck(path, json);
}

export default function addCheck(program: Command): void {
  program
    .command('check')
    .description('tell why DSM would refuse a package, or why it would not work')
    .argument('<path>', 'a project folder, a .spkproj, or any .spk')
    .option('--json', 'print the findings as JSON')
    .action(check);
}
