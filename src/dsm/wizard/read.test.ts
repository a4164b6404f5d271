import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { JsonSyntaxError } from '../../base/json';
import { SEEDED } from '../../testing/tools';
import { wizardFaults } from './faults';
import { locatorFor, readWizard } from './read';
import { passwordFields, portField, volumeField } from './ready-fields';
import { inLanguage } from './texts';
import { writeWizard } from './write';

const read = (text) => readWizard(text, 'install_uifile');
const rewritten = (steps, dsm) => JSON.parse(writeWizard(read(JSON.stringify(steps)), dsm));

describe('reading', () => {
  test('takes raw line breaks in strings, comments and trailing commas', () => {
    const text = '[ // the "first\n{"activate_v2": "{\n\treturn;\n}",},];\n';
    expect(read(text)).toEqual([{ activate_v2: '{\n\treturn;\n}' }]);
  });

  test.each([
    ['', 'line 1, column 1: the file is empty'],
    ['{}', 'line 1, column 1: a wizard must be a list'],
    ['[\n 5]', 'line 2, column 2: each step must be an object'],
    ['[{"deactivate": "a\nb",\n "items": {}}]', 'line 3, column 11: "items" must be a list'],
    ['[{"deactivate": "a\nb"\n "items": []}]', 'line 3, column 2: a comma is expected'],
    ['[{\n "step_title": "Hi,\n "items": []}]', 'line 2, column 16: a closing quote is missing'],
    ['[{"step_title": "\\d"}]', 'line 1, column 17: a backslash must be doubled'],
    ['['.repeat(5000), 'nested more than'],
  ])('names the place and cause in broken text %#', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('mends the misspelt default of the guide', () => {
    const [{ items }] = read('[{"items": [{"subitems": [{"defaultVaule": true}]}]}]');
    expect(items[0].subitems).toEqual([{ defaultValue: true }]);
  });

  test('ends in steps or a located error, whatever is changed', () => {
    const text = writeWizard([{ items: [portField(), volumeField(), passwordFields()] }], 7);
    const edit = fc.tuple(
      fc.nat(text.length),
      fc.nat(9),
      fc.constantFrom(...'"\\[]{},:\n/*0', 'null'),
    );
    const outcome = (edits) => {
      const mutant = edits.reduce(
        (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
        text,
      );
      try {
        wizardFaults(inLanguage(read(mutant)));
      } catch (error) {
        expect(error).toBeInstanceOf(JsonSyntaxError);
        expect(error.line).toBeLessThanOrEqual(mutant.split('\n').length);
      }
    };
    fc.assert(fc.property(fc.array(edit, { maxLength: 3 }), outcome), { ...SEEDED, numRuns: 1000 });
  });
});

describe('writing', () => {
  const dsm6 = [{ invalid_next_disabled: true, activeate: '{a}', deactivate: '{b}' }];
  const dsm7 = [{ invalid_next_disabled_v2: true, activate_v2: '{a}', deactivate_v2: '{b}' }];

  test('spells the step keys for each DSM major', () => {
    expect(rewritten(dsm6, 7)).toEqual(dsm7);
    expect(rewritten(dsm7, 6)).toEqual(dsm6);
  });

  test('keeps hooks that differ by major', () => {
    const both = [{ activeate: '{six}', activate_v2: '{seven}' }];
    expect([rewritten(both, 6), rewritten(both, 7)]).toEqual([both, both]);
  });

  test('keeps unknown properties and Vue steps', () => {
    const field = {
      width: '400',
      novel: [1],
      validator: { odd: null, regex: { allowBlank: false } },
    };
    const steps = [
      { mine: { a: 1 }, items: [{ type: 'slider', extra: 2, subitems: [field] }] },
      { custom_render_fn: 'load("x")', custom_render_name: 'x' },
    ];
    expect(rewritten(steps, 7)).toEqual(steps);
  });
});

test('faults are found and located', () => {
  const text = `[{"items": [{"type": "textfield", "subitems": [
    {"key": "a"},
    {"key": "a"},
    {"key": "my-port"},
    {"validator": {"regex": {"expr": "/(/"}}}]},
    {"type": "combo", "subitems": [{}]}]}]`;
  const locate = locatorFor(text);
  expect(wizardFaults(read(text)).map(({ kind, path }) => [kind, locate(path).line])).toEqual([
    ['type', 6],
    ['duplicate-key', 3],
    ['key', 4],
    ['regex', 5],
  ]);
});
