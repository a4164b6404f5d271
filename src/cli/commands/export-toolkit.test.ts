import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { cli, lacks, output, ROOT, run, scratchFolder } from '../../testing/tools';
import { describeFolder, untar } from '../../testing/trees';

const AWKWARD_INFO = {
  displayname: 'A * [b] $(touch ran) `touch ran` \\n ü',
  description: 'Two  spaces, "quotes" and it\'s fine',
  description_ger: 'Grüße',
  support_url: 'https://example.com/?a=1&b=2',
  distributor: '',
  PATH: 'a custom key',
};

function write(folder, files, mode) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { mode });
  }
}

function succeed(...args) {
  expect(cli(args)).toMatchObject({ status: 0 });
}

function makeProject() {
  const project = join(scratchFolder(), 'project');
  succeed('init', project, '--name', 'demo');
  write(project, {
    'payload/all/.hidden': 'dot',
    "payload/all/it's ü/-x": 'odd',
    'payload/all/etc/secret': 's',
  });
  write(project, { 'payload/x86_64/bin/tool': 'intel', 'payload/armv7/bin/tool': 'arm' }, 0o755);
  write(project, { 'payload/armv7/.hidden': 'replaced', 'payload/monaco/extra': 'one platform' });
  symlinkSync('bin/tool', join(project, 'payload/all/link'));
  const manifest = JSON.parse(readFileSync(join(project, 'spk.json'), 'utf8'));
  Object.assign(manifest.info, AWKWARD_INFO);
  manifest.modes = { ...manifest.modes, 'payload/all/etc/secret': '0600' };
  manifest.folders = { 'payload/all/var/empty': '0700' };
  writeFileSync(join(project, 'spk.json'), JSON.stringify(manifest));
  return project;
}

/** Exports the project into a folder that stands for the chroot, and runs the toolkit's two steps. */
function runToolkit(project, { dsm = 7, platform, family = '', source = {} }) {
  const root = scratchFolder();
  const folder = join(root, 'source/demo');
  succeed('export-toolkit', project, folder, '--dsm', String(dsm));
  for (const script of ['INFO.sh', 'recipe.sh', 'SynoBuildConf/install']) {
    const text = readFileSync(join(folder, script), 'utf8');
    const moved = text.replace(/ (\/pkgscripts\/|\/env\.mak|\/image\/packages)/g, ` ${root}$1`);
    writeFileSync(join(folder, script), moved);
  }
  cpSync(
    join(ROOT, 'src/testing/toolkit-stand-in.sh'),
    join(root, 'pkgscripts/include/pkg_util.sh'),
  );
  write(root, {
    'env.mak': `PREFIX_=arm-\nCC=$(PREFIX_)gcc\nCFLAGS=-O2 -g\nConfigOpt=--host=arm\nARCH=arm\nKSRC=${root}/kernel\n`,
    'kernel/Makefile': 'clean:\nmodules:\n\techo "$(ARCH)$(CFLAGS)" >$(M)/demo.ko\n',
  });
  write(join(folder, 'src'), source);

  const env = {
    PATH: process.env.PATH,
    MakeClean: 'yes',
    STAND_IN_PLATFORM: platform,
    STAND_IN_FAMILY: family,
  };
  for (const step of ['build', 'install'])
    output(`SynoBuildConf/${step}`, [], { cwd: folder, env });
  expect(existsSync(join(folder, 'ran'))).toBe(false);
  const [name] = readdirSync(join(root, 'image/packages'));
  return { folder, ...meaningOf(join(root, 'image/packages', name)) };
}

/** What a package says, apart from how and when it was packed. */
function meaningOf(path) {
  const outer = untar(readFileSync(path));
  const target = scratchFolder();
  output('tar', ['-xpf', join(outer, 'package.tgz'), '-C', target]);
  const { INFO, 'package.tgz': packed, ...members } = describeFolder(outer);
  const lines = readFileSync(join(outer, 'INFO'), 'utf8').trimEnd().split('\n');
  const info = lines.filter((line) => !/^(checksum|extractsize|create_time)=/.test(line)).sort();
  const read = (file) => readFileSync(join(target, file), 'utf8');
  return { read, meaning: { info, members, payload: describeFolder(target) } };
}

describe.skipIf(lacks('bash', 'tar', 'xz', 'make'))('against stand-ins for the toolkit', () => {
  let project, ours;
  beforeAll(() => {
    [project, ours] = [makeProject(), scratchFolder()];
    succeed('build', project, '--out', ours, '--force');
  });

  test.each([
    [7, 'geminilake', 'x86_64'],
    [6, 'armada38x', 'armv7'],
    [7, 'monaco', 'monaco'],
  ])('DSM %i on %s packs what our %s build packs', (dsm, platform, cpu) => {
    const name = readdirSync(ours).find((each) => each.endsWith(`-${cpu}-dsm${dsm}.spk`));
    const { meaning, folder } = runToolkit(project, { dsm, platform });
    expect(meaning).toEqual(meaningOf(join(ours, name)).meaning);
    const depends = readFileSync(join(folder, 'SynoBuildConf/depends'), 'utf8');
    expect(depends).toBe(`[default]\nall="${dsm === 6 ? '6.1' : '7.0'}"\n`);
  });

  test('a CPU with neither programs nor source code is refused', () => {
    expect(() => runToolkit(project, { platform: 'rtd1296' })).toThrow(/no programs for rtd1296/);
  });

  test('make compiles for the family with the cross compiler, and its failure stops the build', () => {
    const Makefile = [
      'tool:\n\techo $(CC) $(CFLAGS) >tool',
      'clean:\n\trm -f tool',
      'install:\n\tinstall -D tool $(DESTDIR)$(PREFIX)/bin/tool\n',
    ].join('\n');
    const chroot = { platform: 'rtd1296', family: 'armv8' };
    const { read, meaning } = runToolkit(project, {
      ...chroot,
      source: { Makefile, tool: 'stale' },
    });
    expect([read('bin/tool'), read('.hidden')]).toEqual(['arm-gcc -O2 -g\n', 'dot']);
    expect(meaning.info).toContain('arch="armv8"');
    const failing = { Makefile: Makefile.replace('install -D', 'false') };
    expect(() => runToolkit(project, { ...chroot, source: failing })).toThrow(/install : exit 2/);
  });

  test('autoconf is given the host and the folder on the NAS', () => {
    const configure = `#!/bin/sh
echo "$CC $*" >tool
printf 'all:\\ninstall:\\n\\tinstall -D tool $(DESTDIR)%s/bin/tool\\n' "\${2#--prefix=}" >Makefile
`;
    const { read, meaning } = runToolkit(project, { platform: 'armada38x', source: { configure } });
    expect(read('bin/tool')).toBe('arm-gcc --host=arm --prefix=/var/packages/demo/target\n');
    expect(meaning.info).toContain('arch="armada38x"');
  });

  test('a kernel module is for its platform alone', () => {
    const source = { Makefile: 'obj-m := demo.o\n' };
    const { read, meaning } = runToolkit(project, { platform: 'alpine', family: 'armv7', source });
    expect(read('modules/demo.ko')).toBe('arm\n');
    expect(meaning.info).toContain('arch="alpine"');
  });
});

test.skipIf(lacks('shellcheck'))('ShellCheck finds nothing in the scripts', () => {
  const folder = scratchFolder();
  succeed('export-toolkit', makeProject(), folder);
  const scripts = readdirSync(folder, { recursive: true }).filter((path) =>
    /^(?!parts\/\w+\/\w+\/).*(\.sh|\/build|\/install)$/.test(path),
  );
  expect(scripts).toContain('recipes/autoconf.sh');
  const result = run('shellcheck', ['-x', '--exclude=SC1091', ...scripts], { cwd: folder });
  expect(result.stdout).toBe('');
});
