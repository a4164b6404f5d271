import { Option, type Command } from 'commander';
import { DSM_MAJORS } from '../../dsm/target';
import type { BuildOptions } from '../build/run-build';
import { addSigningOptions } from '../signing';

async function build(path: string, options: BuildOptions): Promise<void> {
  const { runBuild } = await import('../build/run-build');
  await runBuild(path, options);
}

export default function addBuild(program: Command): void {
  const dsm = new Option('--dsm <major>', 'build for this DSM only');
  const command = program
    .command('build')
    .description("build a project's packages, with SHA256SUMS")
    .argument('<project>', 'a project folder or a .spkproj')
    .requiredOption('--out <dir>', 'the folder to write to')
    .addOption(dsm.choices(DSM_MAJORS.map(String)))
    .option('--version <version>', "use this version in place of the project's");
  addSigningOptions(command)
    .option('--force', "build despite errors in the package's content")
    .option('--no-cache', 'neither read nor write the cache of compressed pieces')
    .addHelpText('after', '\nSOURCE_DATE_EPOCH, if set, is the time of every packed file.')
    .action(build);
}
