import { expect, it } from 'vitest';
import { file } from '../base/entry';
import { documentSchema } from '../project/schema/document';
import { textAt } from '../project/project';
import { projectWith, reportOn } from '../testing/checked-projects';
import { wizardOf } from '../testing/checks';
import { makeElf, needingGlibc } from '../testing/elf';
import { withFix } from './fix';

const setting = (values, files) =>
  projectWith((document) => Object.assign(document, values), files);
const info = (values) => projectWith((document) => Object.assign(document.info, values));
const only7 = (values, files) =>
  projectWith(({ targets }) => {
    targets.dsm6.enabled = false;
    Object.assign(targets.dsm7.info, values);
  }, files);
const script = (name, body) =>
  setting(
    { wizards: { install: { steps: wizardOf({ key: 'name' }) } } },
    { [`scripts/${name}`]: body },
  );
const resource = (workers, values, files) =>
  setting({ conf: { resource: workers }, ...values }, files);
const shares = (name, more) => ({ 'data-share': { shares: [{ name, ...more }] } });
const arch = (list) =>
  projectWith(({ targets }) => (targets.arch = { x86_64: list }), { 'payload/x86_64/a': 'a' });
const PACKAGE_USER = { defaults: { 'run-as': 'package' } };

async function fixed(rule, project) {
  const finding = (await reportOn(project)).findings.find((found) => found.rule === rule);
  // A fix has to survive the way out of a worker.
  return withFix(project, structuredClone(finding.fix));
}

// prettier-ignore
it.each([
  ['package-version', info({ version: 'v1.2' })],
  ['package-id', info({ package: 'my/tool' })],
  ['info-quoting', info({ description: 'One\ntwo' })],
  ['dsm-version', only7({ os_min_ver: '6.1-15047' })],
  ['dsm-range', only7({ os_max_ver: '6.2-25556' })],
  ['dsm-minimum', only7({ os_min_ver: '' })],
  ['arch-name', arch('x64')],
  ['arch-coverage', arch('apollolake braswell')],
  ['package-list', info({ install_dep_packages: 'WebStation=>3' })],
  ['package-as-service', info({ install_dep_services: 'WebStation' })],
  ['service-name', info({ start_dep_services: 'ssh' })],
  ['info-too-new', info({ support_move: 'yes' })],
  ['info-deprecated', only7({ startable: 'no' })],
  ['info-unknown-key', info({ Beta: 'yes' })],
  ['no-model', only7({ os_min_ver: '7.2-63134' }, { 'payload/i686/a': 'a', 'payload/armv8/a': 'a' })],
  ['program-glibc', only7({}, { 'payload/x86_64/bin/a': needingGlibc('2.34') })],
  ['program-glibc', only7({}, { 'payload/armv7/bin/a': needingGlibc('2.25', 'armv7') })],
  ['program-glibc', setting({}, { 'payload/x86_64/bin/a': needingGlibc('2.25') })],
  ['program-cpu', setting({}, { 'payload/all/bin/a': makeElf({ cpu: 'armv8' }) })],
  ['program-mode', setting({}, { 'payload/x86_64/bin/a': file(makeElf()), 'payload/armv8/bin/a': file(makeElf({ cpu: 'armv8' })) })],
  ['script-unused', script('postinst.sh', '#!/bin/sh\n')],
  ['script-interpreter', script('postinst', 'exit 0\n')],
  ['script-bashism', script('postinst', '#!/bin/sh -e\n[[ -f a ]]\n')],
  ['script-unquoted-answer', script('postinst', '\ufeff#!/bin/sh\r\n\r\necho a$name\r\n')],
  ['script-status', script('start-stop-status', '#!/bin/sh\ncase $1 in start) ;; status) exit 1 ;; esac\n')],
  ['script-prestart', script('start-stop-status', '#!/bin/sh\ncase $1 in\n  start | status) ;;\n  *) exit 1 ;;\nesac\n')],
  ['script-upgrade-deletes', script('postuninst', '#!/bin/sh\nrm -rf /volume1/demo\n')],
  ['privilege-root', setting({ conf: { dsm7: { privilege: { ...PACKAGE_USER, 'ctrl-script': [{ action: 'postuninst', 'run-as': 'root' }] } } } })],
  ['privilege-root', setting({}, { 'members/dsm7/conf/privilege': { defaults: { 'run-as': 'root' } } })],
  ['privilege-missing', setting({ conf: { dsm7: { privilege: null } } })],
  ['account-name', info({ package: 'mysql' })],
  ['share-name', resource(shares('/volume1/data'))],
  ['worker-user', resource(shares('data', { permission: { rw: ['sc-demo'] } }))],
  ['worker-provider', resource({ 'mariadb10-db': {} })],
  ['worker-too-new', resource({ 'systemd-user-unit': {} })],
  ['answer-default', resource(shares('{{a}}'), { wizards: { install: { languages: ['fre'], steps: wizardOf({ key: 'a', defaultValue: '/volume1/data' }) } } })],
  ['answer-default', resource(shares('{{a}}'), { wizards: { install: { steps: wizardOf({ key: 'a' }) } } })],
  ['port-file', setting({ service: { port: 8080 }, conf: { ports: [{ name: 'a', title: 'A', desc: 'A', 'dst.ports': '8100-8110' }] } })],
  ['wizard-file', setting({}, { 'wizards/install_uifile.json': [] })],
  ['wizard-spelling', setting({}, { 'wizards/install_uifile': wizardOf({ key: 'a', defaultVaule: 'b' }) })],
])('the fix for %s leaves a valid project with no finding (%#)', async (rule, project) => {
  const result = await fixed(rule, project);
  expect((await reportOn(result)).findings).toEqual([]);
  expect(documentSchema.safeParse(result.document).error).toBeUndefined();
});

it('changes no more of a script than it must', async () => {
  const project = script(
    'start-stop-status',
    '#!/bin/sh\ncase $1 in\n  start) ;;\n  *) exit 1 ;;\nesac\n',
  );
  expect(textAt((await fixed('script-prestart', project)).files, 'scripts/start-stop-status')).toBe(
    '#!/bin/sh\ncase $1 in\n  start) ;;\n  prestart | prestop) exit 0 ;;\n  *) exit 1 ;;\nesac\n',
  );
});

it('offers no move that would replace a file', async () => {
  const program = makeElf({ cpu: 'armv8' });
  const { findings } = await reportOn(
    setting({}, { 'payload/x86_64/bin/a': program, 'payload/armv8/bin/a': program }),
  );
  expect(findings).toMatchObject([{ rule: 'program-cpu', fix: undefined }]);
});
