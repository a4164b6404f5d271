import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { passwordFields, portField } from '../../dsm/wizard/ready-fields';
import { wizardScript } from '../../dsm/wizard/script';
import { carryTranslations } from '../../dsm/wizard/texts';
import { writeWizard } from '../../dsm/wizard/write';
import { lacks, output, scratchFolder } from '../../testing/tools';
import { readDocument } from '../schema/migrations';
import { blankProject } from '../new-project';
import { textAt, withDocument, withText } from '../project';
import { stepsByLanguage, withWizard } from './designed';
import { mentionsOf, renameKey } from './rename-key';
import { withDuplicate, withProperty } from './step-edits';

const blank = blankProject({ name: 'demo', now: new Date(0) });

test('a copy gets keys of its own, in its code too', () => {
  const [{ items }] = withDuplicate([{ items: [passwordFields({ key: 'p' })] }], [0, 0]);
  expect(items[0]).toEqual(passwordFields({ key: 'p' }));
  expect(items[1].subitems.map(({ key }) => key)).toEqual(['p_2', 'p_confirm_2']);
  expect(items[1].subitems[1].validator.fn).toContain("getComponent('p_2')");
});

test('clearing the last check leaves no empty validator', () => {
  const steps = [{ items: [{ subitems: [{ key: 'a', validator: { regex: { expr: '/a/' } } }] }] }];
  const path = [0, 'items', 0, 'subitems', 0, 'validator', 'regex', 'expr'];
  expect(withProperty(steps, path, undefined)[0].items[0].subitems).toEqual([{ key: 'a' }]);
});

describe('translations', () => {
  const [one, two] = [
    { default: 'One', ger: 'Eins' },
    { default: 'Two', ger: 'Zwei' },
  ];
  const titled = (...titles) => titles.map((step_title) => ({ step_title }));

  test.each([
    ['moved', ['Two', 'One'], [two, one]],
    ['reworded', ['First', 'Two'], [{ default: 'First', ger: 'Eins' }, two]],
    ['pushed along', ['New', 'One', 'Two'], ['New', one, two]],
  ])('follow texts that are %s in the JSON', (_how, edited, expected) => {
    expect(carryTranslations(titled(one, two), titled(...edited))).toEqual(titled(...expected));
  });

  test('give a file even where spk.json does not list the language', () => {
    expect(stepsByLanguage({ steps: titled(one, 'Two') }).get('ger')).toEqual(
      titled('Eins', 'Two'),
    );
  });

  test('are refused under a code that is not DSM’s', () => {
    const { document } = withWizard(blank, 'install', {
      steps: titled({ default: 'One', de: 'Eins' }),
    });
    expect(() => readDocument(document, 'spk.json')).toThrow(/steps\.0\.step_title: .*language/);
  });
});

describe('renaming a key', () => {
  const steps = [
    { activate_v2: '{ arguments[0].getComponent("port"); }', items: [portField({ key: 'port' })] },
  ];
  const RESOURCE = 'members/dsm6/conf/resource';
  let project = withWizard(blank, 'install', { steps, separate: { ger: steps } });
  project = withDocument(project, (document) => {
    document.service = { port: '{{port}}', args: ['{{port_2}}', 'port'], defaults: { port: '1' } };
  });
  project = withText(project, RESOURCE, '{"a": "{{port}}"}');
  project = withText(project, 'scripts/postinst', 'export x\necho "${port}"');
  project = withText(project, 'scripts/preinst', 'echo "$port_2"');

  test('reaches its uses and its code, and finds the scripts', () => {
    const { project: after, uses } = renameKey(project, 'install', 'port', 'web');
    const renamed = JSON.parse(JSON.stringify(steps).replace(/(?<=")port(?=\\?")/g, 'web'));
    expect(after.document.wizards.install).toEqual({ steps: renamed, separate: { ger: renamed } });
    expect(after.document.service).toEqual({
      port: '{{web}}',
      args: ['{{port_2}}', 'port'],
      defaults: { web: '1' },
    });
    expect([textAt(after.files, RESOURCE), uses]).toEqual(['{"a": "{{web}}"}', 2]);
    expect(mentionsOf(after, 'port')).toEqual([{ path: 'scripts/postinst', line: 2 }]);
  });

  test('leaves the uses while another wizard asks for it', () => {
    const renaming = renameKey(withWizard(project, 'upgrade', { steps }), 'install', 'port', 'web');
    expect([renaming.alsoAskedBy, renaming.project.document.service.port]).toEqual([
      'upgrade',
      '{{port}}',
    ]);
  });
});

test.skipIf(lacks('dash', 'shellcheck'))('a wizard turned into a script writes the same', () => {
  const steps = [
    {
      step_title: 'END\n$HOME `a` "activate_v2"',
      invalid_next_disabled_v2: true,
      activate_v2: '{}',
      deactivate_v2: '{}',
      items: [portField()],
    },
  ];
  const [script, written] = ['uifile.sh', 'written'].map((name) => join(scratchFolder(), name));
  writeFileSync(script, wizardScript(steps));
  output('shellcheck', [script]);
  for (const dsm of [6, 7]) {
    const env = { ...process.env, SYNOPKG_DSM_VERSION_MAJOR: dsm, SYNOPKG_TEMP_LOGFILE: written };
    output('dash', [script], { env });
    expect(readFileSync(written, 'utf8')).toBe(writeWizard(steps, dsm));
  }
});
