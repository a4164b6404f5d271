import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import JSZip from 'jszip';
import { describe, expect, it } from 'vitest';
import { BlobStore } from '../../base/blob-store';
import { writeInfo } from '../../dsm/info/info';
import { planWith } from '../../testing/checks';
import { describeRules } from '../../testing/describe-rules';
import { lacks, output, scratchFolder } from '../../testing/tools';
import { checkPackageFile } from '../check-package';

const NAMES = 'INFO package.tgz scripts conf PACKAGE_ICON.PNG PACKAGE_ICON_256.PNG'.split(' ');
const md5 = (bytes) => createHash('md5').update(bytes).digest('hex');

/** Has GNU tar pack a sound package, changed in the given ways. */
async function judge({
  dsm,
  info = (text) => text,
  flags = [],
  names = NAMES,
  payload = gzipSync,
  wrap = (bytes) => bytes,
}) {
  const [plan, folder] = [planWith({ dsm }), scratchFolder()];
  for (const { path, content, mode } of [...plan.members, ...plan.payload].filter(
    ({ type }) => type === 'file',
  )) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content, { mode });
  }
  const tar = (file, ...args) => {
    output('tar', ['--format=ustar', '-cf', file, ...args], { cwd: folder });
    return readFileSync(join(folder, file));
  };
  const packed = payload(tar('payload.tar', 'README'));
  writeFileSync(join(folder, 'package.tgz'), packed);
  writeFileSync(join(folder, 'INFO'), info(writeInfo(plan.info), md5(packed)));
  const bytes = new Uint8Array(await wrap(tar('demo.spk', ...flags, ...names)));
  return (await checkPackageFile(bytes, 'demo.spk', new BlobStore())).findings;
}

const adding = (line) => ({ info: (text, sum) => `${text}${line.replace('MD5', sum)}\n` });
const zipped = (bytes) => new JSZip().file('demo.spk', bytes).generateAsync({ type: 'uint8array' });

describe.skipIf(lacks('tar'))('an .spk', () => {
  it('gives no finding when it is sound', async () => {
    expect(await judge(adding('checksum="MD5"'))).toEqual([]);
  });

  it('names the line of a key', async () => {
    expect(await judge(adding('beta="maybe"'))).toMatchObject([
      { path: 'INFO', line: 7, targets: ['x86_64-dsm7'] },
    ]);
  });

  // prettier-ignore
  describeRules({
    'archive-unreadable': {
      fails: [[{ wrap: () => [] }, 'error', 'empty'], [{ wrap: (bytes) => bytes.subarray(0, 600) }, 'error', 'demo.spk'], [{ names: NAMES.slice(1) }, 'error', 'INFO']],
      passes: [{}],
    },
    'archive-format': {
      fails: [
        [{ wrap: gzipSync }, 'error', 'gzip'],
        [{ wrap: gzipSync, dsm: 6 }, 'warning', 'gzip'],
        [{ wrap: zipped }, 'error', 'zip'],
        [{ flags: ['--transform=s,^,demo/,'] }, 'error', '"demo"'],
        [{ flags: ['--transform=s,^INFO,info,'] }, 'error', '"info"'],
        [{ flags: ['--transform=s,payload.tar,scripts,'], names: ['INFO', 'package.tgz', 'payload.tar'] }, 'error', '"scripts"'],
      ],
      passes: [{ flags: ['--format=gnu'], names: NAMES.toReversed() }],
    },
    'archive-headers': {
      fails: [
        [{ flags: ['--format=pax'] }, 'error', 'pax'],
        [{ names: NAMES.map((name) => `./${name}`) }, 'warning', '"./"'],
        [{ flags: ['--hard-dereference'], names: [...NAMES, 'INFO'] }, 'warning', '"INFO" more than once'],
        [{ names: ['INFO', 'conf/privilege'] }, 'note', '"conf"'],
      ],
      passes: [{ flags: ['--format=gnu'] }],
    },
    'payload-archive': { fails: [[{ names: ['INFO'] }, 'error', 'package.tgz'], [{ payload: (tar) => tar }, 'warning', 'plain tar']], passes: [{}] },
    'info-syntax': {
      fails: [
        [adding('changelog="One\ntwo"'), 'error', 'changelog="One'],
        [adding('beta="no"helpurl="https://example.com"'), 'error', 'two keys'],
        [adding('install_dep_packages=Perl>5'), 'warning', 'Perl>5'],
        [adding('version="2.0-1"'), 'warning', '"version"'],
        [{ info: (text) => `\ufeff${text}` }, 'warning', 'BOM'],
        [{ info: (text) => Buffer.from(`\ufeff${text}`, 'utf16le') }, 'error', 'utf-16le'],
        [{ info: (text) => text.replaceAll('\n', '\r\n') }, 'note', 'CRLF'],
      ],
      passes: [adding('\n# A comment\ntoolkit_version=25556')],
    },
    'checksum': {
      fails: [[adding(`checksum="${'0'.repeat(32)}"`), 'error', '0'.repeat(32)], [{ info: (text, sum) => `${text}checksum="${sum.toUpperCase()}"\n` }, 'warning', 'MD5']],
      passes: [adding('checksum="MD5"'), {}],
    },
    'extractsize': { fails: [[adding('extractsize="10240"'), 'warning', '10240']], passes: [adding('extractsize=12')] },
  }, judge);
});
