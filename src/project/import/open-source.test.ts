import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tarContents } from '../../archive/tar-writer';
import { BlobStore } from '../../base/blob-store';
import { joinContents } from '../../base/content';
import { file, FOLDER } from '../../base/entry';
import { InputError } from '../../base/errors';
import { decodeText } from '../../base/text';
import { spkContents } from '../../build/spk';
import { parseInfo, writeInfo } from '../../dsm/info/info';
import { targetId } from '../../dsm/target';
import { renderIcon } from '../../image/icon';
import { planTarget } from '../../plan/plan-target';
import { makeElf } from '../../testing/elf';
import { mutationsOf } from '../../testing/mutations';
import { packProject } from '../../testing/packages';
import { NOW } from '../../testing/projects';
import { lacks, SEEDED, shared } from '../../testing/tools';
import { arbitraryEntries } from '../../testing/trees';
import { fromFolder, toFolder } from '../folder';
import { blankProject } from '../new-project';
import { withDocument, withFiles } from '../project';
import { targetsOf } from '../targets';
import { TEMPLATES } from '../templates';
import { openSource } from './open-source';

const store = new BlobStore();
const entriesOf = (files) =>
  Object.entries(files).map(([path, content]) => ({ path, ...file(content) }));
const tarOf = (files) => joinContents(tarContents(entriesOf(files), 0), store);
const open = (files) => openSource(entriesOf(files), store, { now: NOW });
const plansOf = (project) => targetsOf(project).map((target) => planTarget(project, target));
const memberOf = (plan, wanted) => plan.members.find(({ path }) => path === wanted)?.content;
const infoText = (values) =>
  writeInfo(
    new Map(Object.entries({ package: 'a', version: '1-1', os_min_ver: '7.0-40000', ...values })),
  );

async function build(project) {
  const spks = await packProject(project, store);
  return Object.fromEntries(
    await Promise.all(
      spks.map(async (spk) => [
        spk.fileName,
        Buffer.from(await joinContents(spkContents(spk), store)),
      ]),
    ),
  );
}

const digests = (spks) =>
  Object.entries(spks).map(([name, bytes]) => `${name} ${bytes.toString('base64')}`);

test('build, import, build gives the same packages', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'aé日 "$\\') });
  const projects = fc.record({
    template: fc.constantFrom(...TEMPLATES.filter(({ id }) => id !== 'kernel-module')),
    layers: fc.subarray(['all', 'dsm6', 'x86_64', 'armv7', 'armv8-dsm7']),
    entries: arbitraryEntries,
    info: fc.record(
      {
        description_ger: text,
        made_up: text,
        dsmapppage: text,
        changelog: text,
        startable: fc.constantFrom('yes', 'no'),
      },
      { requiredKeys: [] },
    ),
    extras: fc.subarray([
      'license.txt',
      'scripts/common',
      'members/all/CHANGELOG',
      'members/dsm7/scripts/preinst',
    ]),
  });
  await fc.assert(
    fc.asyncProperty(projects, async ({ template, layers, entries, info, extras }) => {
      const files = [
        ...layers.flatMap((layer, index) => [
          [`payload/${layer}`, FOLDER],
          ...entries
            .slice(index)
            .map(({ path, ...node }) => [`payload/${layer}/extra/${path}`, node]),
        ]),
        ...extras.map((path) => [path, file(`# ${path}\n`)]),
      ];
      const made = withFiles(template.apply(blankProject({ name: 'demo', now: NOW })), files);
      const first = await build(
        withDocument(made, (document) => Object.assign(document.info, info)),
      );
      const { project } = await open(first);
      const saved = await fromFolder(await toFolder(project, store), store);
      expect(digests(await build(saved))).toEqual(digests(first));
    }),
    { ...SEEDED, numRuns: 25, endOnFailure: true },
  );
});

test.skipIf(lacks(shared('samples/info')))(
  'every published INFO comes back with every key and value',
  async () => {
    const names = readdirSync(shared('samples/info'));
    expect(names.length).toBeGreaterThan(20);
    for (const name of names) {
      const bytes = readFileSync(shared(`samples/info/${name}`));
      const { info, strayLines } = parseInfo(decodeText(bytes).text);
      expect(strayLines, name).toEqual([]);
      const icons = { 'PACKAGE_ICON.PNG': '', 'PACKAGE_ICON_256.PNG': '' };
      for (const source of [{ INFO: bytes }, { 'a.spk': await tarOf({ INFO: bytes, ...icons }) }]) {
        const [plan, ...others] = plansOf((await open(source)).project);
        const uncomputed = (values) => ({
          ...Object.fromEntries(values),
          checksum: '',
          extractsize: '',
        });
        expect([uncomputed(parseInfo(writeInfo(plan.info)).info), others], name).toEqual([
          uncomputed(info),
          [],
        ]);
      }
    }
  },
);

describe('several packages', () => {
  const spk = async (values, payload = {}, members = {}) =>
    tarOf({ INFO: infoText(values), 'package.tgz': await tarOf(payload), ...members });

  test('merge into shared and per-CPU files, and build no target that was not there', async () => {
    const [intel, arm] = ['x86_64', 'armv8'].map((cpu) => ({
      tool: makeElf({ cpu }),
      data: 'same',
    }));
    const { project } = await open({
      'a.spk': await spk({ arch: 'x86_64' }, intel),
      'b.spk': await spk({ arch: 'rtd1296' }, arm),
      'c.spk': await spk({ arch: 'x86_64', os_min_ver: '6.1-15047' }, { ...intel, old: '6' }),
    });
    const paths = [...project.files]
      .filter(([, { type }]) => type === 'file')
      .map(([path]) => path);
    expect(paths.sort()).toEqual(
      ['all/data', 'armv8/tool', 'dsm6/old', 'x86_64/tool'].map((path) => `payload/${path}`),
    );
    expect(
      plansOf(project).map(({ target, info }) => `${targetId(target)} ${info.get('arch')}`),
    ).toEqual(['x86_64-dsm6 x86_64', 'x86_64-dsm7 x86_64', 'armv8-dsm7 rtd1296']);
  });

  test('for platforms of one CPU stay apart', async () => {
    const { project } = await open({
      'a.spk': await spk({ arch: 'avoton' }, { ko: 'a' }),
      'b.spk': await spk({ arch: 'v1000 r1000' }, { ko: 'b' }),
    });
    expect(plansOf(project).map(({ info }) => info.get('arch'))).toEqual(['avoton', 'v1000 r1000']);
  });

  test('of different releases are refused', async () => {
    await expect(
      open({ 'a.spk': await spk({}), 'b.spk': await spk({ version: '2-1' }) }),
    ).rejects.toThrow('a.spk has version "1-1", but b.spk has version "2-1"');
  });
});

test('broken and missing parts stop nothing, and are kept as they are', async () => {
  const broken = { 'conf/resource': '{"a" 1}\n', 'WIZARD_UIFILES/install_uifile': '[{"items": \n' };
  const { project, notes } = await open({
    'a.spk': await tarOf({
      INFO: infoText({ firmware: '4.3-3827', os_min_ver: '' }),
      ...broken,
      'syno_signature.asc': 'x',
    }),
  });
  const [plan] = plansOf(project);
  expect(Object.keys(broken).map((path) => memberOf(plan, path))).toEqual(Object.values(broken));
  expect([plan.target.dsm, plan.info.has('arch'), memberOf(plan, 'conf/privilege')]).toEqual([
    6,
    false,
    undefined,
  ]);
  for (const words of [
    'no package.tgz',
    'conf/resource, line 1',
    'install_uifile, line',
    'signature was dropped',
    'Missing scripts',
  ]) {
    expect(notes.join('\n')).toContain(words);
  }
});

test('a small icon of its own is kept, for its own DSM', async () => {
  const [small, large] = [
    renderIcon({ name: 'x' }, [72]).get(72),
    renderIcon({ name: 'y' }, [256]).get(256),
  ];
  const { project } = await open({
    'a.spk': await tarOf({
      INFO: infoText({ os_min_ver: '6.1-15047' }),
      'PACKAGE_ICON.PNG': small,
      'PACKAGE_ICON_256.PNG': large,
    }),
  });
  expect([...project.files.keys()].sort()).toEqual(['icon.png', 'members/dsm6/PACKAGE_ICON.PNG']);
});

const LOOSE = {
  INFO: ['package', infoText({ description: 'Café' })],
  privilege: ['privilege', '{"defaults": {"run-as": "package"}, "username": "café"}'],
  resource: ['resources', '{"made-up": {"name": "café"}}'],
  PKG_DEPS: ['dependencies', '[Café]\npkg_min_ver=1\n'],
  'a.sc': ['ports', '[a]\ntitle="café"\ndst.ports="81/tcp"\n'],
  postinst: ['scripts', '#!/bin/sh\necho café\n'],
  install_uifile: ['wizards', '[{"step_title": "café", "items": []}]'],
};

describe.each(Object.entries(LOOSE))('a single %s', (name, [section, text]) => {
  test('goes to its screen, and says the same however it was saved', async () => {
    const clean = await open({ [name]: text });
    expect(clean.section).toBe(section);
    expect(
      JSON.stringify(plansOf(clean.project).map((plan) => ({ ...plan, info: [...plan.info] }))),
    ).toMatch(/café/i);
    const windows = text.replaceAll('\n', '\r\n');
    for (const saved of [
      `\ufeff${windows}`,
      Buffer.from(`\ufeff${windows}`, 'utf16le'),
      Buffer.from(windows, 'latin1'),
    ]) {
      expect((await open({ [name]: saved })).project).toEqual(clean.project);
    }
  });

  test('when damaged gives a project or a clear error', async () => {
    await fc.assert(
      fc.asyncProperty(mutationsOf(text), async (bytes) => {
        await open({ [name]: bytes }).then(
          ({ project }) => plansOf(project),
          (error) => expect(error).toBeInstanceOf(InputError),
        );
      }),
      SEEDED,
    );
  });
});

test('a compose file becomes a container project, byte for byte', async () => {
  const compose = 'services:\r\n  web:\r\n    image: x\r\n';
  const [plan] = plansOf((await open({ 'docker-compose.yml': compose })).project);
  expect(plan.payload.at(-1)).toMatchObject({ path: 'project/compose.yaml', content: compose });
  expect(memberOf(plan, 'conf/resource')).toContain('docker-project');
});

test.each([
  ['services:\n  web:\n    container_name: front\nname: "my-wiki" # ours\n', 'my-wiki'],
  ['services:\r\n  web:\r\n    container_name: gitea\r\n', 'gitea'],
  ['name: app-${STAGE}\nvolumes:\n  data:\n    name: other\n', 'my-package'],
])('a compose file names its package: %j', async (compose, name) => {
  const { project } = await open({ 'compose.yaml': compose });
  expect(project.document.info.package).toBe(name);
});

test('a download that has lost its name is known by its bytes', async () => {
  const { project } = await open({
    download: await tarOf({ INFO: infoText({}), 'scripts/postinst': '#!/bin/sh\n' }),
  });
  expect(project.document.info.package).toBe('a');
  await expect(open({ download: new Uint8Array([9, 8, 0, 0, 7]) })).rejects.toThrow(
    /not a program, an archive or a package.*encrypted/,
  );
});
