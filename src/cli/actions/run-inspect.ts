import { formatSize } from '../../base/bytes';
import { formatJson } from '../../base/json';
import { plural, shortened } from '../../base/text';
import { factsOf, inspectPackage, type Listed } from '../../build/inspect/inspect';
import { MEMBER } from '../../dsm/members';
import { fileStore } from '../file-store';
import { printable } from '../printable';
import { loadPackage } from '../project-io';
import { loadPublicKeys } from '../signing';

const MAX_VALUE_LENGTH = 200;

function lineOf({ path, type, mode = '', size, target }: Listed): string {
  const name = { file: path, folder: `${path}/`, link: `${path} -> ${target}` }[type];
  return `  ${mode.padEnd(4)} ${(size === undefined ? '' : formatSize(size)).padStart(10)}  ${name}`;
}

export async function runInspect(
  path: string,
  { key, json }: { key?: string; json?: true },
): Promise<void> {
  const publicKeys = await loadPublicKeys(key);
  const inspection = await inspectPackage(await loadPackage(path), fileStore, publicKeys);
  if (json) return void process.stdout.write(formatJson(inspection));

  const { info, members, payload, payloadCompression } = inspection;
  const lines = [
    ...factsOf(inspection).map(({ title, text }) => `${`${title}:`.padEnd(22)}${text}`),
    '',
    MEMBER.info,
    ...Object.entries(info).map(
      ([name, value]) => `  ${name}="${shortened(value, MAX_VALUE_LENGTH)}"`,
    ),
    '',
    'Members',
    ...members.map(lineOf),
    '',
    payloadCompression
      ? `${MEMBER.payload} (compression: ${payloadCompression}, ${plural(payload.length, 'item')})`
      : `There is no ${MEMBER.payload}.`,
    ...payload.map(lineOf),
  ];
  console.log(lines.map(printable).join('\n'));
}
