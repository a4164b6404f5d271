import { Option, type Command } from 'commander';
import { DSM_MAJORS } from '../../dsm/target';
import type { RehearseOptions } from '../actions/run-rehearse';

async function rehearse(path: string, options: RehearseOptions): Promise<void> {
  const { runRehearse } = await import('../actions/run-rehearse');
  await runRehearse(path, options);
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];

export default function addRehearse(program: Command): void {
  const dsm = new Option(
    '--dsm <major>',
    'the DSM to play; by default the newest that it is made for',
  );
  program
    .command('rehearse')
    .description('play install, start, upgrade, stop and uninstall on a virtual NAS')
    .argument('<path>', 'a project folder, a .spkproj, or any .spk')
    .addOption(dsm.choices(DSM_MAJORS.map(String)))
    .option('--answer <key=value>', 'enter this in a wizard field; may be repeated', collect)
    .option('--from <old.spk>', 'install this version first, and upgrade from it')
    .option(
      '--assume <program=code[:output]>',
      'what a program that cannot run here answers; may be repeated',
      collect,
    )
    .option('--json', 'print the timeline as JSON')
    .addHelpText(
      'after',
      '\nExits with 1 when a step fails. A step that is not known does not count.',
    )
    .action(rehearse);
}
