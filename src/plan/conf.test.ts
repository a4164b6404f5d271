import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { describe, expect, test } from 'vitest';
import { EXECUTABLE_MODE, file } from '../base/entry';
import { refusedByDsm7 } from '../dsm/conf/privilege';
import {
  keptFiles,
  withConfFile,
  withConfFiles,
  withKeptFileTakenIn,
} from '../project/conf/import';
import { withPortFileTakenIn } from '../project/conf/ports';
import { withConfFollowing } from '../project/conf/renamed-path';
import { withConf } from '../project/conf/settings';
import { withWorker, withWorkerMoved } from '../project/conf/workers';
import { readDocument } from '../project/schema/migrations';
import { withDocument, withText } from '../project/project';
import { CONF_SAMPLES, confSamples, iniTokens } from '../testing/conf-samples';
import { projectWith } from '../testing/projects';
import { lacks, SEEDED } from '../testing/tools';
import { planTarget } from './plan-target';

const AS_PACKAGE = { 'run-as': 'package' };
const SHARE = { shares: [{ name: 'media' }] };
const RULE = { name: 'sync', title: 'Sync', desc: 'Sync', 'dst.ports': '8200/udp' };

/** What one major's package holds, after the document has been saved and read again. */
function built(project, dsm) {
  const document = readDocument(JSON.parse(JSON.stringify(project.document)), 'spk.json');
  const { members, payload, info } = planTarget({ ...project, document }, { cpu: 'noarch', dsm });
  const texts = (entries) =>
    Object.fromEntries(
      entries.flatMap(({ path, content }) =>
        content === undefined ? [] : [[path.replace(/^conf\//, ''), content]],
      ),
    );
  const conf = texts(members.filter(({ path }) => path.startsWith('conf/')));
  const json = (name) => conf[name] && parse(conf[name]);
  return {
    conf,
    info,
    payload: texts(payload),
    privilege: json('privilege'),
    resource: json('resource'),
  };
}

const configured = (conf, files, recipe) => withConf(projectWith(files, recipe), conf);
const withService = (service) => (document) => void (document.service = service);

describe('privilege', () => {
  const privilege = {
    defaults: { 'run-as': 'root' },
    username: 'sc-demo',
    'join-groupname': 'administrators',
    'ctrl-script': [{ action: 'start', ...AS_PACKAGE }],
    executable: [{ relpath: 'ui/a.cgi', 'run-as': 'root' }],
    tool: [
      { relpath: 'a', user: 'root', group: 'package', permission: '4750' },
      { relpath: 'b', user: 'package', group: 'package', permission: '0700' },
      { relpath: 'c', user: 'package', group: 'root', permission: '0700' },
    ],
  };

  test('is the smallest valid file, and the only one, by default', () => {
    for (const dsm of [6, 7]) {
      expect(Object.keys(built(projectWith(), dsm).conf)).toEqual(['privilege']);
      expect(built(projectWith(), dsm).privilege).toEqual({ defaults: AS_PACKAGE });
    }
  });

  test('root reaches DSM 6 alone', () => {
    const project = configured({ privilege });
    expect(built(project, 6).privilege).toEqual(privilege);
    expect(built(project, 7).privilege).toEqual({
      defaults: AS_PACKAGE,
      username: 'sc-demo',
      tool: [privilege.tool[1]],
    });
    expect(refusedByDsm7(privilege)).toHaveLength(6);
  });

  test("a major's own is written as it stands", () => {
    const project = configured({ dsm6: { privilege: null }, dsm7: { privilege } });
    expect(built(project, 6).conf).toEqual({});
    expect(built(project, 7).privilege).toEqual(privilege);
  });

  test("the service's root scripts join the author's, and yield to them", () => {
    const chosen = [{ action: 'postinst', ...AS_PACKAGE }];
    const service = withService({ command: 'bin/a', deleteDataKey: 'erase' });
    const project = configured({ privilege: { 'ctrl-script': chosen } }, {}, service);
    expect(built(project, 6).privilege['ctrl-script']).toEqual([
      ...chosen,
      { action: 'postuninst', 'run-as': 'root' },
    ]);
    expect(built(project, 7).privilege).toEqual({ defaults: AS_PACKAGE });
  });
});

describe('workers', () => {
  test('reach the majors that have them, and change nothing else', () => {
    const sysnotify = { texts_dir: 'texts', app_privileges: [] };
    const project = configured({ resource: { docker: {}, 'mysql-db': {}, odd: [1], sysnotify } });
    expect(built(project, 6).resource).toEqual({
      'mysql-db': {},
      odd: [1],
      sysnotify: { texts_dir: 'texts' },
    });
    expect(built(project, 7).resource).toEqual({ docker: {}, odd: [1], sysnotify });
    expect(built(project, 7).info).toEqual(built(projectWith(), 7).info);
  });

  test('adding one brings its provider and minimum to the majors that get it', () => {
    const project = withWorker(withWorker(projectWith(), 'mariadb10-db'), 'docker-project');
    const needs = (dsm) =>
      ['install_dep_packages', 'os_min_ver'].map((key) => built(project, dsm).info.get(key));
    expect(needs(6)).toEqual(['MariaDB10', '6.1-15047']);
    expect(needs(7)).toEqual(['MariaDB10:ContainerManager', '7.2-69057']);
    expect(built(withWorker(project, 'web-config'), 7).info.get('os_min_ver')).toBe('7.2-69057');
  });

  test('one can move to a single major', () => {
    const project = withWorkerMoved(
      configured({ resource: { 'data-share': SHARE } }),
      'data-share',
      'shared',
      [7],
    );
    expect(project.document.conf).toEqual({ dsm7: { resource: { 'data-share': SHARE } } });
    expect(built(project, 6).resource).toBeUndefined();
  });

  test("linked commands join the author's own links", () => {
    const files = { 'payload/all/bin/a': file('', EXECUTABLE_MODE), 'payload/all/bin/notes': '' };
    const linker = { bin: ['sbin/b', 'bin/a'], lib: ['lib/c'] };
    const link = (document) => void (document.linkCommands = true);
    expect(built(configured({}, files, link), 7).resource).toEqual({
      'usr-local-linker': { bin: ['bin/a'] },
    });
    const project = configured({ resource: { 'usr-local-linker': linker } }, files, link);
    expect(built(project, 7).resource).toEqual({ 'usr-local-linker': linker });
  });

  test('follow a moved folder', () => {
    const settings = (folder) => ({
      privilege: { tool: [{ relpath: `${folder}/a` }] },
      dsm7: {
        resource: {
          webservice: {
            services: [{ root: 'web', icon: `${folder}/i-{0}.png` }],
            pkg_dir_prepare: [{ source: `/var/packages/demo/target/${folder}` }],
          },
        },
      },
    });
    const moved = withConfFollowing(configured(settings('web')), (path) =>
      path.replace(/^web\b/, 'site'),
    );
    expect(moved.document.conf).toEqual(settings('site'));
  });
});

describe('ports', () => {
  const service = withService({ port: 8080 });
  const lists = (project) =>
    built(project, 7).payload['demo.sc']?.match(/(?<=dst.ports=").*(?=")/g);

  test("the service's port gets a rule and the worker by itself", () => {
    const { payload, resource } = built(projectWith({}, service), 6);
    expect(payload['demo.sc']).toBe(
      '[demo]\ntitle="Demo"\ndesc="Demo"\nport_forward="yes"\ndst.ports="8080/tcp"\n',
    );
    expect(resource).toEqual({ 'port-config': { 'protocol-file': 'demo.sc' } });
  });

  test("unless one of the author's covers it, or it is switched off", () => {
    expect(lists(configured({ ports: [RULE] }, {}, service))).toEqual(['8080/tcp', '8200/udp']);
    expect(
      lists(configured({ ports: [{ ...RULE, 'dst.ports': '$PORT,9000' }] }, {}, service)),
    ).toEqual(['8080,9000']);
    expect(lists(configured({ listServicePort: false }, {}, service))).toBeUndefined();
  });

  test('a file in the payload wins until it is taken into the form', () => {
    const text = '[own]\ndst.ports="1234"\n';
    const project = configured({ ports: [RULE] }, { 'payload/all/etc/demo.sc': text });
    const taken = withPortFileTakenIn(project, 'all', 'etc/demo.sc', text);
    for (const state of [project, taken]) {
      expect(Object.keys(built(state, 7).payload)).toEqual(['etc/demo.sc']);
      expect(built(state, 7).resource).toEqual({
        'port-config': { 'protocol-file': 'etc/demo.sc' },
      });
    }
    expect(built(project, 7).payload['etc/demo.sc']).toBe(text);
    expect(taken.files.size).toBe(0);
    expect(taken.document.conf.ports).toEqual([{ name: 'own', 'dst.ports': '1234' }, RULE]);
  });

  test('no file is written outside the payload', () => {
    const resource = { 'port-config': { 'protocol-file': '../demo.sc' } };
    expect(built(configured({ ports: [RULE], resource }), 7).payload).toEqual({});
  });
});

describe("a package's conf files", () => {
  const choose = (...values) =>
    fc.constantFrom(
      undefined,
      ...values.map((value) =>
        typeof value === 'string' ? value : `${JSON.stringify(value, null, 2)}\n`,
      ),
    );
  const folder = fc.record({
    privilege: choose(
      { defaults: AS_PACKAGE },
      { defaults: { 'run-as': 'root' } },
      { username: 'a' },
      '{ broken',
    ),
    resource: choose(
      {},
      { 'data-share': SHARE },
      { 'data-share': [], docker: {} },
      { 'mysql-db': {}, odd: null },
      '[]',
    ),
    PKG_DEPS: choose('', '[a]\n', '[a]\ndsm_min_ver=7.0\n', '[a]\nos_max_ver=6.2\nodd=1\n'),
  });

  test('come out as they went in, whatever the other major has', () => {
    const property = fc.property(folder, folder, fc.boolean(), (six, seven, isSecondOff) => {
      const start = projectWith({}, ({ targets }) => void (targets.dsm7.enabled = !isSecondOff));
      const first = withConfFiles(start, 6, six).project;
      const { project } = withConfFiles(
        withDocument(first, ({ targets }) => void (targets.dsm7.enabled = true)),
        7,
        seven,
      );
      expect([built(project, 6).conf, built(project, 7).conf]).toEqual([six, seven]);
    });
    fc.assert(property, { ...SEEDED, numRuns: 150 });
  });

  test('are kept once where both majors agree', () => {
    const texts = {
      privilege: '{"defaults":{"run-as":"package"}}',
      resource: JSON.stringify({ 'data-share': SHARE }),
    };
    const { project } = withConfFiles(withConfFiles(projectWith(), 6, texts).project, 7, texts);
    expect(project.document.conf).toEqual({ resource: { 'data-share': SHARE } });
  });

  test('one that does not parse is kept, and can be mended', () => {
    const { project, notes } = withConfFiles(projectWith(), 7, { resource: '{\n"odd" {}}' });
    expect(notes).toEqual([expect.stringContaining('conf/resource, line 2')]);
    const mended = withText(project, 'members/dsm7/conf/resource', '{"odd": {}}');
    const taken = withKeptFileTakenIn(mended, keptFiles(mended.files)[0]);
    expect(taken.files.size).toBe(0);
    expect([built(taken, 6).resource, built(taken, 7).resource]).toEqual([undefined, { odd: {} }]);
  });

  test.each([
    ['resource', ' \n', 'resource is empty.'],
    ['Privilege.txt', '[]', 'Privilege.txt must hold one JSON object'],
    ['a.sc', '<html>', 'a.sc, line 1'],
    ['notes', 'x', 'notes is none of'],
  ])('a single %s of %j is refused', (name, text, message) => {
    expect(() => withConfFile(projectWith(), name, text)).toThrow(message);
  });
});

describe.skipIf(lacks(CONF_SAMPLES))('published files say the same when built', () => {
  test.each(['privilege', 'resource', 'deps'])('%s', (kind) => {
    const meaningOf = kind === 'deps' ? iniTokens : JSON.parse;
    for (const { source, name, text } of confSamples(kind)) {
      for (const dsm of [6, 7]) {
        const { project, notes } = withConfFiles(projectWith(), dsm, { [name]: text });
        expect({ notes, files: project.files.size }, source).toEqual({ notes: [], files: 0 });
        expect(meaningOf(built(project, dsm).conf[name]), source).toEqual(meaningOf(text));
      }
    }
  });

  test('ports', () => {
    for (const { source, name, text } of confSamples('ports')) {
      const { payload } = built(withConfFile(projectWith(), name, text), 7);
      expect(iniTokens(payload['demo.sc']), source).toEqual(iniTokens(text));
    }
  });
});
