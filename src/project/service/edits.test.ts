import { describe, expect, test } from 'vitest';
import { file } from '../../base/entry';
import { plannedFiles } from '../../testing/projects';
import { withMenuEntry } from '../desktop/edits';
import { blankProject } from '../new-project';
import { withText } from '../project';
import { defaultAnswer } from './service';
import {
  askForPort,
  askForVariable,
  offerToDeleteData,
  stopAskingForPort,
  withAnswerRenamedInService,
  withPort,
  withRunMode,
  withService,
} from './edits';
import { wizardKeysOf } from '../wizards/keys';

const files = new Map(
  ['bin/aaa', 'bin/demo', 'lib/libdemo.so'].map((path) => [
    `payload/x86_64/${path}`,
    file('', 0o755),
  ]),
);
const command = withRunMode(blankProject({ name: 'demo', now: new Date(0), files }), 'command');
const service = withRunMode(command, 'service');

const packed = (project, dsm = 7) => plannedFiles(project, { dsm, cpu: 'x86_64' });

describe('how a package runs', () => {
  test('a service starts its namesake, and can be stopped', () => {
    expect(service.document.service).toEqual({ command: 'bin/demo' });
    expect(packed(service).info.ctl_stop).toBeUndefined();
    expect(packed(command).info.ctl_stop).toBe('no');
  });

  test('going back to a command leaves nothing behind', () => {
    const full = offerToDeleteData(askForVariable(askForPort(service), 'TOKEN'));
    expect(wizardKeysOf(full)).toHaveLength(3);
    expect(withRunMode(full, 'command').document).toEqual(command.document);
  });

  test("a question that the author's script reads is kept", () => {
    const scripted = withText(askForPort(service), 'scripts/preinst', 'echo "$wizard_port"');
    expect(wizardKeysOf(withRunMode(scripted, 'command')).map(({ key }) => key)).toEqual([
      'wizard_port',
    ]);
  });

  test('both DSM versions get the same scripts', () => {
    const full = offerToDeleteData(withMenuEntry(askForPort(service)));
    const scriptsFor = (dsm) =>
      Object.entries(packed(full, dsm)).filter(([path]) => path.startsWith('scripts/'));
    expect(scriptsFor(6)).toEqual(scriptsFor(7));
  });
});

describe('the port', () => {
  const listening = withMenuEntry(withService(service, { port: 8123, path: '/app' }));

  test('reaches INFO, the firewall, the menu and the scripts', () => {
    const files = packed(withPort(listening, 9123));
    expect(files.info).toMatchObject({ adminport: '9123', adminprotocol: 'http', adminurl: 'app' });
    expect(files['demo.sc']).toContain('dst.ports="9123/tcp"');
    expect(Object.values(JSON.parse(files['ui/config'])['.url'])).toMatchObject([
      { port: '9123', protocol: 'http', url: '/app' },
    ]);
    expect(files['scripts/start-stop-status']).toContain('PORT=9123');
  });

  test('gives no Open link unless it is fixed and serves web pages', () => {
    expect(packed(withService(listening, { protocol: 'udp' })).info.adminport).toBeUndefined();
    expect(packed(askForPort(listening)).info.adminport).toBeUndefined();
  });

  test('stands once in the document while the wizard asks for it', () => {
    const asking = withPort(askForPort(listening), 9123);
    expect(JSON.stringify(asking.document).match(/[89]123/g)).toEqual(['9123']);
    expect(stopAskingForPort(asking).document).toEqual(withPort(listening, 9123).document);
  });
});

test('a secret is asked for in a password box, with no default in the package', () => {
  const set = withService(service, { env: { API_TOKEN: 'hunter2', LEVEL: 'info' } });
  const asking = askForVariable(askForVariable(set, 'API_TOKEN'), 'LEVEL');
  expect(wizardKeysOf(asking)).toMatchObject([
    { label: 'Api token', type: 'password' },
    { type: 'textfield' },
  ]);
  expect(defaultAnswer(asking.document, 'wizard_level')).toBe('info');
  expect(JSON.stringify(packed(asking))).not.toContain('hunter2');
});

test('follows a renamed key', () => {
  const using = (key) =>
    withService(service, {
      args: [`-x={{${key}}}`, '{{older}}'],
      defaults: { [key]: '1' },
      deleteDataKey: key,
    });
  expect(withAnswerRenamedInService(using('old'), 'old', 'new').document).toEqual(
    using('new').document,
  );
});
