import { formatJson } from '../../base/json';
import { comparePackages, type FileChange } from '../../build/inspect/compare';
import { MEMBER } from '../../dsm/members';
import { fileStore } from '../file-store';
import { printable } from '../printable';
import { loadPackage } from '../project-io';

function linesOf({ path, change, detail, lines = [] }: FileChange): string[] {
  return [
    `  ${change.padEnd(8)}${path} (${detail})`,
    ...lines.map((line) => `      ${line.replaceAll('\t', '  ')}`),
  ];
}

export async function runDiff(
  before: string,
  after: string,
  { json }: { json?: true },
): Promise<void> {
  const comparison = await comparePackages(
    await loadPackage(before),
    await loadPackage(after),
    fileStore,
  );
  if (json) return void process.stdout.write(formatJson(comparison));

  const { upgrade, info, members, payload } = comparison;
  const spell = (value: string | null) => (value === null ? '(absent)' : `"${value}"`);
  const parts = Object.entries({
    [MEMBER.info]: info.map(
      (change) => `  ${change.key}: ${spell(change.before)} → ${spell(change.after)}`,
    ),
    'Scripts, conf, wizards and icons': members.flatMap(linesOf),
    [MEMBER.payload]: payload.flatMap(linesOf),
  });
  const lines = [
    `${upgrade.isUpgrade ? 'An upgrade' : 'Not an upgrade'}: ${upgrade.reason}`,
    ...parts.flatMap(([title, changes]) => [
      '',
      title,
      ...(changes.length > 0 ? changes : ['  No differences.']),
    ]),
  ];
  console.log(lines.map(printable).join('\n'));
}
