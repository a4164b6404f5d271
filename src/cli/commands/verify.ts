import type { Command } from 'commander';

async function verify(paths: string[], { key }: { key?: string }): Promise<void> {
  const { runVerify } = await import('../actions/run-verify');
  await runVerify(paths, key);
}

export default function addVerify(program: Command): void {
  program
    .command('verify')
    .description("check a package's structure, checksum, signature and timestamp")
    .argument('<file...>', 'the .spk files')
    .option('--key <file>', 'demand a signature by this key (public or private)')
    .action(verify);
}
