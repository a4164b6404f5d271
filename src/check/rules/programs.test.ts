import { file } from '../../base/entry';
import { describeRules } from '../../testing/describe-rules';
import { makeElf, needingGlibc } from '../../testing/elf';

const holding = (content, more) => ({
  ...more,
  payload: { 'bin/demo': content, ...more?.payload },
});
const [INTEL, ARM64] = [makeElf(), makeElf({ cpu: 'armv8' })];
const ON_7_2 = { info: { os_min_ver: '7.2-63134' } };
const ARMV7 = { cpu: 'armv7', info: { arch: 'alpine armada370 comcerto2k' } };
const ARMV5 = { dsm: 6, cpu: '88f6281' };
const needingCxx = (version) => makeElf({ versions: { 'libstdc++.so.6': [`GLIBCXX_${version}`] } });
const module = (release) => makeElf({ vermagic: `${release}+ SMP mod_unload` });
const LIBRARY = makeElf({ library: true });

function windowsFile({ isDotNet }) {
  const bytes = Buffer.alloc(1024);
  bytes.write('MZ');
  bytes.writeUInt32LE(128, 0x3c);
  bytes.write('PE', 128);
  bytes.writeUInt16LE(0x10b, 152);
  bytes.writeUInt32LE(isDotNet ? 0x2008 : 0, 152 + 96 + 14 * 8);
  return new Uint8Array(bytes);
}

// prettier-ignore
describeRules({
  'program-cpu': {
    fails: [
      [holding(ARM64), 'error', 'bin/demo is built for AArch64'],
      [holding(ARM64, { cpu: 'noarch' }), 'error', 'noarch'],
      [holding(ARM64, { info: { arch: 'x64' } }), 'error', 'AArch64'],
      [{ payload: { 'lib/libx.so': makeElf({ cpu: 'armv8', library: true }) } }, 'error', 'lib/libx.so'],
      [holding(makeElf({ cpu: 'riscv' })), 'error', 'no Synology model'],
      [holding(makeElf({ cpu: 'i686' })), 'warning', '32-bit x86'],
      [{ cpu: 'noarch', payload: { 'bin/demo-amd64': INTEL, 'bin/demo-arm64': ARM64 } }, 'warning', 'picks'],
      [{ payload: { 'x64/demo': INTEL, 'arm/demo': ARM64 } }, 'warning', 'arm/demo'],
      [{ payload: { 'node_modules/a/b.node': ARM64 } }, 'note', 'b.node'],
    ],
    passes: [holding(INTEL), holding(ARM64, { cpu: 'armv8' }), holding(makeElf({ cpu: 'ppc' }), { dsm: 6, cpu: 'ppc' })],
  },
  'program-loader': {
    fails: [[holding(makeElf({ loader: '/lib/ld-musl-x86_64.so.1' })), 'error', 'ld-musl-x86_64.so.1'], [holding(makeElf({ loader: '/nix/store/a/lib/ld-linux-x86-64.so.2' })), 'error', '/nix/store'], [holding(makeElf({ loader: '/opt/lib/ld.so.1' })), 'warning', '/opt']],
    passes: [
      holding(makeElf({ loader: '/lib64/ld-linux-x86-64.so.2' })),
      holding(makeElf({ loader: '/var/packages/demo/target/lib/ld-musl-x86_64.so.1' }), { payload: { 'lib/ld-musl-x86_64.so.1': LIBRARY } }),
      { payload: { 'gnu/a.so': LIBRARY, 'musl/a.so': makeElf({ library: true, libraries: ['libc.musl-x86_64.so.1'] }) } },
    ],
  },
  'program-glibc': {
    fails: [
      [holding(needingGlibc('2.34')), 'error', 'bin/demo needs GLIBC_2.34, but DSM 7.0 has glibc 2.26. The oldest DSM that runs it is 7.2.'],
      [holding(needingGlibc('2.25'), { dsm: 6 }), 'error', 'runs it is 7.0'],
      [holding(needingGlibc('2.38'), ON_7_2), 'error', 'No DSM'],
      [{ payload: { 'lib/libx.so.1': makeElf({ library: true, versions: { 'libm.so.6': ['GLIBC_2.29'] } }) } }, 'error', 'libx.so.1'],
      [holding(makeElf({ versions: { 'libc.so.6': ['GLIBC_ABI_DT_RELR'] } })), 'error', '2.36'],
      [holding(needingGlibc('2.25', 'armv7'), ARMV7), 'warning', 'comcerto2k (DS414j)'],
      [{ payload: { 'share/plugins/a.so': makeElf({ library: true, versions: { 'libc.so.6': ['GLIBC_2.34'] } }) } }, 'warning', 'a.so'],
    ],
    passes: [holding(needingGlibc('2.26')), holding(needingGlibc('2.9'), { dsm: 6 }), holding(needingGlibc('2.34'), ON_7_2), holding(needingGlibc('2.34'), { payload: { 'lib/libc.so.6': LIBRARY } })],
  },
  'program-libstdcxx': {
    fails: [[holding(needingCxx('3.4.26')), 'error', 'GLIBCXX_3.4.26'], [holding(needingCxx('3.4.25')), 'warning', 'runs it is 7.1'], [holding(needingCxx('3.4.21'), { dsm: 6 }), 'warning', '3.4.21']],
    passes: [holding(needingCxx('3.4.9')), holding(needingCxx('3.4.30'), { payload: { 'lib/libstdc++.so.6': LIBRARY } })],
  },
  'program-kernel': {
    fails: [[holding(makeElf({ kernel: '4.4.0' })), 'warning', 'Linux 3.10.108'], [holding(makeElf({ cpu: 'armv5', kernel: '3.2.0' }), ARMV5), 'warning', '2.6.32']],
    passes: [holding(makeElf({ kernel: '3.2.0' }))],
  },
  'program-float': {
    fails: [
      [holding(makeElf({ cpu: 'armv7', armTags: { 6: 10, 10: 3, 12: 1 } }), ARMV7), 'warning', 'NEON, but DSM 7 has VFPv3-D16 on armada370'],
      [holding(makeElf({ cpu: 'armv5' }), ARMV7), 'warning', 'soft-float'],
      [holding(makeElf({ cpu: 'armv5', armTags: { 6: 10 } }), ARMV5), 'warning', 'ARMv7 instructions'],
    ],
    passes: [holding(makeElf({ cpu: 'armv7', armTags: { 6: 10, 10: 4 } }), ARMV7), holding(makeElf({ cpu: 'armv5', armTags: { 6: 4 } }), ARMV5)],
  },
  'module-kernel': {
    fails: [[{ cpu: 'geminilake', payload: { 'a.ko': module('5.10.55') } }, 'error', 'Linux 5.10.55'], [{ cpu: 'geminilake', payload: { 'a.ko': module('4.4.180') } }, 'warning', 'DSM 7.2 has Linux 4.4.302']],
    passes: [{ cpu: 'geminilake', ...ON_7_2, payload: { 'a.ko': module('4.4.302') } }, { cpu: 'geminilake', payload: { 'old/a.ko': module('4.4.180'), 'new/a.ko': module('4.4.302') } }],
  },
  'module-arch': {
    fails: [[{ payload: { 'a.ko': module('4.4.302') } }, 'warning', '"x86_64"']],
    passes: [{ cpu: 'geminilake', payload: { 'a.ko': module('4.4.302') } }],
  },
  'program-foreign': {
    fails: [
      [holding(Uint8Array.of(0xcf, 0xfa, 0xed, 0xfe, 7, 0, 0, 1)), 'error', 'macOS'],
      [{ payload: { 'demo.exe': windowsFile({}) } }, 'error', 'demo.exe is made for Windows'],
      [holding(makeElf({ osAbi: 9 })), 'error', 'FreeBSD'],
      [{ payload: { 'web/downloads/client.exe': windowsFile({}) } }, 'warning', 'client.exe'],
      [{ payload: { 'bin/service.exe': windowsFile({}), 'bin/start.bat': '' } }, 'warning', 'service.exe'],
    ],
    passes: [{ payload: { 'bin/App.dll': windowsFile({ isDotNet: true }), 'A.class': Uint8Array.of(0xca, 0xfe, 0xba, 0xbe, 0, 0, 0, 52), notes: 'MZ is a band' } }],
  },
  'program-damaged': { fails: [[holding(needingGlibc('2.17').slice(0, 100)), 'warning', 'cut short']], passes: [holding(INTEL)] },
  'program-library': {
    fails: [[holding(makeElf({ libraries: ['libc.so.6', 'libssl.so.3'] })), 'warning', 'needs libssl.so.3,']],
    passes: [holding(makeElf({ libraries: ['libx.so.1', 'libpthread.so.0'] }), { payload: { 'lib/libx.so.1.2': LIBRARY, 'lib/libx.so.1': { type: 'link', target: 'libx.so.1.2' } } })],
  },
  'program-run-path': {
    fails: [[holding(makeElf({ libraries: ['libx.so.1'] }), { payload: { 'lib/libx.so.1': LIBRARY } }), 'warning', 'libx.so.1'], [holding(makeElf({ runPath: '/home/me/lib' })), 'warning', '/home/me/lib']],
    passes: [
      ...['$ORIGIN/../lib', '/var/packages/demo/target/lib'].map((runPath) => holding(makeElf({ libraries: ['libx.so.1'], runPath }), { payload: { 'lib/libx.so.1': LIBRARY } })),
      holding(makeElf({ libraries: ['libx.so.1'] }), { payload: { 'lib/libx.so.1': LIBRARY }, members: { 'scripts/start-stop-status': new TextEncoder().encode('#!/bin/sh\nexport LD_LIBRARY_PATH=lib\n') } }),
    ],
  },
  'program-mode': {
    fails: [[holding(file(INTEL)), 'warning', '0644'], [{ payload: { 'ui/index.cgi': file('#!/bin/sh\n') } }, 'warning', 'index.cgi']],
    passes: [{ payload: { 'lib/libx.so': file(LIBRARY), 'share/doc/example.sh': file('#!/bin/sh\n') } }],
  },
  'program-line-ends': {
    fails: [[holding('#!/bin/sh\r\nexit\r\n'), 'warning', 'carriage return'], [holding('\ufeff#!/bin/sh\n'), 'warning', 'byte-order mark']],
    passes: [holding('#!/bin/sh\nexit\n')],
  },
});
