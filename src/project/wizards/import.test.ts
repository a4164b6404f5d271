import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { subtree } from '../../base/entry';
import { decodeText } from '../../base/text';
import { plannedFiles } from '../../testing/projects';
import { lacks, shared } from '../../testing/tools';
import { blankProject } from '../new-project';
import { importWizardFiles, looseWizardName } from './import';
import { wizardKeysOf } from './keys';

const blank = blankProject({ name: 'demo', now: new Date(0) });
const asText = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
const importing = (files, project = blank) =>
  importWizardFiles(project, new Map(Object.entries(files).map(([name, v]) => [name, asText(v)])));

/** The packed wizard files, by name. */
function packed(project, dsm = 7) {
  const files = new Map(Object.entries(plannedFiles(project, { dsm, cpu: 'noarch' })));
  return Object.fromEntries(subtree(files, 'WIZARD_UIFILES'));
}

const parsed = (texts) =>
  Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [name, JSON.parse(text.replace(/;\s*$/, ''))]),
  );

const wizard = (title, label, extra = {}) => [
  {
    step_title: title,
    items: [{ type: 'combobox', subitems: [{ key: 'size', store: [['s', label]], ...extra }] }],
  },
];

describe('importing wizard files', () => {
  test('keeps one structure with many texts', () => {
    const files = {
      install_uifile: wizard('Size', 'Small'),
      install_uifile_fre: wizard('Taille', 'Petit'),
    };
    const { project, notes } = importing(files);
    expect(project.document.wizards).toEqual({
      install: {
        languages: ['fre'],
        steps: wizard({ default: 'Size', fre: 'Taille' }, { default: 'Small', fre: 'Petit' }),
      },
    });
    expect(notes).toEqual([]);
    expect(parsed(packed(project))).toEqual(files);
  });

  test('keeps a translation with another structure as its own wizard', () => {
    const files = {
      upgrade_uifile: wizard('Size', 'Small'),
      upgrade_uifile_ger: wizard('Größe', 'Klein', { defaultValue: 's' }),
    };
    const { project, notes } = importing(files);
    expect(project.document.wizards.upgrade.separate).toEqual({ ger: files.upgrade_uifile_ger });
    expect(notes).toEqual([expect.stringContaining('German upgrade wizard')]);
    expect(parsed(packed(project))).toEqual(files);
  });

  test('invents no fallback', () => {
    const files = {
      install_uifile_ger: wizard('Größe', ''),
      install_uifile_enu: wizard('Size', 'Small'),
    };
    expect(parsed(packed(importing(files).project))).toEqual(files);
  });

  test('keeps scripts, broken files and strangers as they are', () => {
    const files = {
      'install_uifile.sh': '#!/bin/sh\n',
      install_uifile: '[ ]',
      upgrade_uifile: '[\n{]',
      'notes.txt': 'hello',
    };
    const { project, notes } = importing(files);
    expect(packed(project)).toEqual(files);
    expect(notes).toEqual([expect.stringMatching(/^upgrade_uifile, line 2, column 2: /)]);
  });

  test('ships a script in place of the designed file', () => {
    const designed = importing({ install_uifile: wizard('Size', 'Small') }).project;
    const { project } = importing({ 'install_uifile.sh': 'exit 0' }, designed);
    expect(Object.keys(packed(project))).toEqual(['install_uifile.sh']);
  });

  test('lists the keys of designed and scripted wizards', () => {
    const { project } = importing({
      install_uifile: wizard('Size', 'Small', { desc: '<b>Cup</b> size', defaultValue: 's' }),
      'uninstall_uifile.sh': String.raw`echo "[{\"key\": \"wipe\"}]"`,
    });
    expect(wizardKeysOf(project)).toEqual([
      { key: 'size', label: 'Cup size', kind: 'install', type: 'combobox', defaultValue: 's' },
      { key: 'wipe', label: 'wipe', kind: 'uninstall', defaultValue: '' },
    ]);
  });

  test.each([
    ['Uninstall_uifile_GER (1).json', '[]', 'uninstall_uifile_ger'],
    ['upgrade_uifile_old', '[]', 'upgrade_uifile'],
    ['install_uifile.txt', '#!/bin/sh', 'install_uifile.sh'],
    ['pages.json', '[{"step_title": "Hello"}]', 'install_uifile'],
    ['spk.json', '{"wizards": [{"step_title": "Hello"}]}', undefined],
  ])('names the loose file %s', (fileName, text, name) => {
    expect(looseWizardName(fileName, text)).toBe(name);
  });
});

test.skipIf(lacks(shared('samples/wizard')))('published wizards are written back alike', () => {
  const packages = {};
  for (const sample of readdirSync(shared('samples/wizard'))) {
    const [, owner, name] = /(.*)__(.*)/.exec(sample);
    const { text } = decodeText(readFileSync(shared(`samples/wizard/${sample}`)));
    (packages[owner] ??= {})[name] = text;
  }
  const broken = [];
  for (const [owner, files] of Object.entries(packages)) {
    const { project, notes } = importing(files);
    if (project.files.size > 0) {
      broken.push(notes[0].replace(/:.*/, ''));
      expect(packed(project)).toEqual(files);
      continue;
    }
    // The samples all have DSM 6's step keys.
    expect(parsed(packed(project, 6)), owner).toEqual(parsed(files));
  }
  expect(broken).toEqual(['install_uifile, line 4, column 318']);
});
