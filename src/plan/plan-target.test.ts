import { describe, expect, test } from 'vitest';
import { file, FOLDER } from '../base/entry';
import { targetId } from '../dsm/target';
import { setInfoValue } from '../project/info-edits';
import { withDocument, withText } from '../project/project';
import { withCurrentRelease, withVersion } from '../project/release';
import { targetsOf } from '../project/targets';
import { NOW, projectWith } from '../testing/projects';
import { sortedPayload } from './payload';
import { planTarget } from './plan-target';

const plan = (project, cpu = 'noarch', dsm = 7) => planTarget(project, { cpu, dsm });
const contents = (entries) =>
  Object.fromEntries(
    entries.filter(({ type }) => type === 'file').map(({ path, content }) => [path, content]),
  );

describe('targets', () => {
  const ids = (...args) => targetsOf(projectWith(...args)).map(targetId);

  test('with no program, one package for each DSM', () => {
    expect(ids()).toEqual(['noarch-dsm6', 'noarch-dsm7']);
  });

  test('a CPU is built only for a DSM that has such a model, and unless it is switched off', () => {
    const files = { 'payload/armv5/a': '', 'payload/r1000': FOLDER, 'payload/x86_64/a': '' };
    expect(ids(files)).toEqual(['x86_64-dsm6', 'x86_64-dsm7', 'armv5-dsm6', 'r1000-dsm7']);
    expect(
      ids(files, ({ targets }) => {
        targets.dsm6.enabled = false;
        targets.skip = ['r1000-dsm7'];
      }),
    ).toEqual(['x86_64-dsm7']);
  });
});

describe('payload', () => {
  test('each layer lies over the more general ones', () => {
    const layers = ['all', 'dsm7', 'x86_64', 'x86_64-dsm7', 'r1000'];
    const files = layers.flatMap((layer, index) =>
      [...'abcde'].slice(index).map((name) => [`payload/${layer}/${name}`, layer]),
    );
    const project = projectWith(Object.fromEntries(files));
    expect(Object.values(contents(plan(project, 'r1000').payload))).toEqual(layers);
    expect(Object.values(contents(plan(project, 'x86_64', 6).payload))).toEqual([
      'all',
      'all',
      'x86_64',
      'x86_64',
      'x86_64',
    ]);
  });

  test('where a file meets a folder, the upper one wins whole', () => {
    const project = projectWith({
      'payload/all/a/b/c': '1',
      'payload/all/d': '2',
      'payload/armv8/a': '3',
      'payload/armv8/d/e': '4',
    });
    expect(contents(plan(project, 'armv8').payload)).toEqual({ a: '3', 'd/e': '4' });
  });

  test("generated files give way to the author's", () => {
    const tree = (files) =>
      new Map(Object.entries(files).map(([path, text]) => [path, file(text)]));
    const entries = sortedPayload(
      tree({ a: 'made', 'b/c': 'made', 'd/e': 'made' }),
      tree({ a: 'own', b: 'own', 'd/f': 'own' }),
    );
    expect(contents(entries)).toEqual({ a: 'own', b: 'own', 'd/e': 'made', 'd/f': 'own' });
    expect(entries.map(({ path }) => path)).toEqual(['a', 'b', 'd', 'd/e', 'd/f']);
  });

  test('an edit to a script plans no payload again, and an edit to the payload shows', () => {
    const project = projectWith({ 'payload/all/a': 'old' });
    const edited = withText(project, 'scripts/postinst', '#!/bin/sh\n');
    expect(plan(edited).payload).toBe(plan(project).payload);
    expect(contents(plan(withText(edited, 'payload/all/a', 'new')).payload)).toEqual({ a: 'new' });
  });
});

test("the author's scripts are packed runnable, and their backups are not", () => {
  const { members } = plan(
    projectWith({
      'scripts/postinst': '\ufeff#!/bin/sh\r\ntrue\r\n',
      'scripts/postinst~': '',
      'license.txt': ' \n',
    }),
  );
  expect(members.find(({ path }) => path === 'scripts/postinst')).toMatchObject({
    mode: 0o755,
    content: '#!/bin/sh\ntrue\n',
  });
  expect(members.filter(({ path }) => /~|LICENSE/.test(path))).toEqual([]);
});

describe('INFO', () => {
  test('a shared key reaches only the DSM that knows it; a value for one DSM is always written', () => {
    const project = projectWith({}, (document) => {
      Object.assign(document.info, {
        startable: 'no',
        dsmapppage: 'page',
        checksum: 'stale',
        made_up: '',
      });
      setInfoValue(document, 'thirdparty', 'yes', 7);
    });
    const extras = (dsm) =>
      ['startable', 'dsmapppage', 'checksum', 'made_up', 'thirdparty'].filter((key) =>
        plan(project, 'noarch', dsm).info.has(key),
      );
    expect(extras(6)).toEqual(['startable', 'made_up']);
    expect(extras(7)).toEqual(['dsmapppage', 'made_up', 'thirdparty']);
  });

  test('a value for one DSM leaves the other as it was', () => {
    const project = projectWith({}, (document) =>
      setInfoValue(document, 'maintainer', undefined, 6),
    );
    expect([6, 7].map((dsm) => plan(project, 'noarch', dsm).info.get('maintainer'))).toEqual([
      undefined,
      'Demo developers',
    ]);
  });

  test('extractsize counts whole blocks, in kilobytes', () => {
    expect(
      plan(projectWith({ 'payload/all/bin/a': 'x'.repeat(4097) })).info.get('extractsize'),
    ).toBe('16');
  });

  test('no value can put a path in the file name', () => {
    expect(plan(projectWith({}, ({ info }) => (info.package = '../a b'))).fileName).toBe(
      '_._a_b-1.0.0-0001-noarch-dsm7.spk',
    );
  });
});

test('file times move with the version and with nothing else', () => {
  const project = projectWith();
  const later = new Date('2026-06-01T00:00:00Z');
  const described = withDocument(project, ({ info }) => (info.description = 'New'));
  expect(plan(withCurrentRelease(described, later)).time).toBe(NOW / 1000);

  const raised = withVersion(project, '2.0-1');
  expect(plan(raised).time).toBeGreaterThan(NOW / 1000);
  expect(plan(withCurrentRelease(raised, later)).time).toBe(later / 1000);
});
