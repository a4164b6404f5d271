import { describe, expect, it } from 'vitest';
import { BlobStore } from '../base/blob-store';
import { file } from '../base/entry';
import { planTargets } from '../plan/plan-target';
import { documentSchema } from '../project/schema/document';
import { projectFromFiles } from '../project/from-files';
import { withDocument, withFiles } from '../project/project';
import { targetsOf } from '../project/targets';
import { TEMPLATES } from '../project/templates';
import { projectWith, reportOn } from '../testing/checked-projects';
import { findingsFor, wizardOf } from '../testing/checks';
import { describeRules } from '../testing/describe-rules';
import { makeElf, needingGlibc } from '../testing/elf';
import { checkPlans } from './check-plans';

const TWO_CPUS = {
  'payload/x86_64/bin/demo': makeElf(),
  'payload/armv8/bin/demo': makeElf({ cpu: 'armv8' }),
};
const setting = (values, files) =>
  projectWith((document) => Object.assign(document, values), files);
const withInfo = (info, files) =>
  projectWith((document) => Object.assign(document.info, info), files);

it('finds nothing in a sound package', async () => {
  expect([await findingsFor({ dsm: 6 }), await findingsFor({ dsm: 7 })]).toEqual([[], []]);
});

it('gives a shared finding once, and the worst first', async () => {
  const { findings } = await reportOn(withInfo({ beta: 'true', version: 'v1-1' }, TWO_CPUS));
  expect(findings.map(({ rule, severity, targets }) => [rule, severity, targets.join()])).toEqual([
    ['package-version', 'error', 'x86_64-dsm7,armv8-dsm7'],
    ['package-version', 'warning', 'x86_64-dsm6,armv8-dsm6'],
    ['info-value', 'warning', 'x86_64-dsm6,x86_64-dsm7,armv8-dsm6,armv8-dsm7'],
  ]);
});

it('cuts a flood short, and says so', async () => {
  const payload = Object.fromEntries(
    Array.from({ length: 80 }, (_, index) => [`bin/${index}`, file(makeElf())]),
  );
  const findings = await findingsFor({ payload });
  expect(findings).toHaveLength(50);
  expect(findings.at(-1).message).toContain('30 more');
});

describe('a waiver', () => {
  const scripts = { 'scripts/preinst': '#!/bin/sh\nfi\n', 'scripts/postinst': '#!/bin/sh\nfi\n' };

  it.each([
    [{ rule: 'script-syntax' }, [], 2],
    [{ rule: 'script-syntax', path: 'scripts/preinst' }, ['scripts/postinst'], 1],
    [{ rule: 'script-status' }, ['scripts/postinst', 'scripts/preinst'], 0],
  ])('of %o leaves %o', async (waiver, left, hidden) => {
    const { findings, waived } = await reportOn(
      setting({ waivers: [{ ...waiver, reason: 'Known.' }] }, scripts),
    );
    expect([findings.map(({ path }) => path), waived.length]).toEqual([left, hidden]);
  });

  it('needs a reason', () => {
    const isValid = (reason) =>
      documentSchema.safeParse(setting({ waivers: [{ rule: 'a', reason }] }).document).success;
    expect([isValid(' '), isValid('Known.')]).toEqual([false, true]);
  });
});

// prettier-ignore
it.each([
  [withInfo({ version: '1.x' }), 'package', 'info.version'],
  [withInfo({ os_max_ver: '7.0' }), 'package', 'targets.dsm7.info.os_max_ver'],
  [withInfo({ install_dep_packages: 'a=>1' }), 'dependencies', 'info.install_dep_packages'],
  [setting({ service: { port: 5000 } }), 'service', 'service.port'],
  [setting({ service: { port: 8080 }, conf: { ports: [{ name: 'a', title: 'A', desc: 'A', 'dst.ports': '1-2' }] } }), 'ports', 'conf.ports.0.dst.ports'],
  [setting({ conf: { resource: { 'data-share': { shares: [{ name: '/a' }] } } } }), 'resources', 'conf.resource.data-share.shares.0.name'],
  [setting({ conf: { dsm7: { privilege: { defaults: { 'run-as': 'root' } } } } }), 'privilege', 'conf.dsm7.privilege.defaults.run-as'],
  [setting({ wizards: { install: { steps: wizardOf({ key: 'a-b' }) } } }), 'wizards', 'wizards.install.steps.0.items.0.subitems.0.key'],
  [setting({ desktop: { entries: [{ url: '/a', title: 'app:title' }] } }), 'desktop', 'desktop.entries.0.title'],
  [setting({}, { 'members/dsm7/scripts/postinst': '#!/bin/sh\nfi' }), 'scripts', 'scripts/postinst'],
  [setting({}, { 'payload/armv8/bin/demo': makeElf() }), 'files', 'payload/armv8/bin/demo'],
].map(([project, ...place]) => [...place, project]))('places a finding under %s, at %s', async (section, field, project) => {
  expect((await reportOn(project)).findings[0]).toMatchObject({ section, field });
});

it('reads a file again only when it has changed', async () => {
  const store = new BlobStore();
  const read = new Set();
  const reader = { read: (content) => read.add(content.blob) && store.read(content) };
  const stored = (bytes) => file(store.add(new Blob([bytes])), 0o755);
  const files = {
    'payload/x86_64/bin/a': stored(makeElf()),
    'payload/all/ui/config': stored('{}'),
    'payload/all/data': stored('text'),
  };
  const project = withInfo({ dsmuidir: 'ui' }, files);
  await reportOn(project, reader);
  expect(read.size).toBe(3);

  read.clear();
  const added = stored(needingGlibc('2.38'));
  const edited = withDocument(
    withFiles(project, [['payload/x86_64/bin/b', added]]),
    ({ info }) => (info.version = '2-1'),
  );
  expect((await reportOn(edited, reader)).findings[0].rule).toBe('program-glibc');
  expect([...read]).toEqual([added.content.blob]);
});

describeRules(
  {
    'service-command': {
      fails: [[setting({ service: { command: 'bin/daemon' } }, TWO_CPUS), 'error', 'bin/daemon']],
      passes: ['bin/demo', '/usr/bin/python3'].map((command) =>
        setting({ service: { command } }, TWO_CPUS),
      ),
    },
    'answer-undefined': {
      fails: [
        [setting({ service: { command: '/bin/a', args: ['{{name}}'] } }), 'error', '{{name}}'],
      ],
      passes: [
        setting({ service: { command: '/bin/a', args: ['{{name}}'], defaults: { name: 'a' } } }),
      ],
    },
  },
  async (project) => (await reportOn(project)).findings,
);

describe.each(TEMPLATES.map((template) => [template.id, template]))(
  'the template %s',
  (_id, template) => {
    it('gives no error or warning, in the scripts that it generates either', async () => {
      const reader = new BlobStore();
      const { project } = await projectFromFiles([], reader, {
        template,
        name: 'demo',
        now: new Date(0),
      });
      const plans = await planTargets(project, targetsOf(project), reader);
      // Without their project, all scripts count as an author's, and are parsed.
      const inScripts = (await checkPlans(plans, { reader })).filter(({ rule }) =>
        rule.startsWith('script-'),
      );
      const findings = [...(await checkPlans(plans, { reader, project })), ...inScripts];
      expect(plans).not.toEqual([]);
      expect(findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
    });
  },
);
