import type { Command } from 'commander';
import type { FeedOptions } from '../actions/run-feed';

async function feed(paths: string[], options: FeedOptions): Promise<void> {
  const { runFeed } = await import('../actions/run-feed');
  await runFeed(paths, options);
}

export default function addFeed(program: Command): void {
  program
    .command('feed')
    .description('write a static package source for Package Center')
    .argument('<file...>', 'the .spk files')
    .requiredOption('--base-url <url>', 'the address at which the folder will be hosted')
    .requiredOption('--out <dir>', 'the folder to write to')
    .option('--key <file>', 'give DSM 6 this key (only its public part is written)')
    .action(feed);
}
