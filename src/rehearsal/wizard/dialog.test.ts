import { describe, expect, test } from 'vitest';
import {
  passwordFields,
  portField,
  sharedFolderField,
  userNameField,
  volumeField,
} from '../../dsm/wizard/ready-fields';
import { answerWizard } from './answer-wizard';
import { WizardDialog } from './dialog';
import { answersOf, hookFaults, isNextDisabled, shownId, shownPage } from './dialog-state';
import { quickJsSandbox } from './quickjs-sandbox';

const sandbox = quickJsSandbox();
const item = (type, ...subitems) => ({ type, subitems });
const answering = (items, given = {}) =>
  answerWizard({ steps: [{ items }], dsm: 7 }, given, sandbox);
const judging = (field, value) =>
  answering([item('textfield', { key: 'a', ...field })], { a: value });

async function opened(steps, more = {}) {
  const dialog = new WizardDialog({ steps, dsm: 7, ...more }, sandbox);
  await dialog.start();
  return dialog;
}

describe('validation', () => {
  const regex = { expr: '/^[a-c/]+$/i', errorText: 'a to c' };
  const all = { allowBlank: false, minLength: 2, maxLength: 4, vtype: 'alpha', regex };

  test.each([
    [{ validator: all }, '', 'This field is required'],
    [{ validator: all, emptyText: 'abc' }, 'abc', 'This field is required'],
    [{ validator: { ...all, allowBlank: true } }, '', undefined],
    [{ validator: all }, '1', 'The minimum length for this field is 2'],
    [{ validator: all, maxLengthText: 'Over {0}' }, '12345', 'Over 4'],
    [{ validator: all }, '12', 'This field should only contain letters and _'],
    [{ validator: all }, 'xy', 'a to c'],
    [{ validator: all }, 'AB', undefined],
    [{ validator: { regex } }, 'a/b', undefined],
    [{ validator: { regex: { expr: '\\d' } } }, 'x', 'The value in this field is invalid'],
    [
      { validator: { vtype: 'alphanum' } },
      'a-1',
      'This field should only contain letters, numbers and _',
    ],
    [{ validator: { vtype: 'email' } }, 'a@b', expect.stringContaining('e-mail address')],
    [{ validator: { vtype: 'email' } }, 'a.b@example.com', undefined],
    [{ validator: { vtype: 'url' } }, 'http://nas', expect.stringContaining('URL')],
    [{ validator: { vtype: 'url' } }, 'HTTPS://example.com/a b', undefined],
    [{ validator: { ...all, fn: '{return "first";}' } }, '', 'first'],
    [{ validator: { fn: '{return false;}' }, invalidText: 'No' }, 'x', 'No'],
    [{ validator: { ...all, fn: '{return true;}' } }, '', 'This field is required'],
    [{ validator: { ...all, fn: '{}' } }, '', undefined],
    [{ validator: all, disabled: true }, '', undefined],
    [{ validator: all, hidden: true }, '', 'This field is required'],
  ])('%j with %j', async (field, value, message) => {
    const { refused, faults } = await judging(field, value);
    expect([refused[0]?.message, faults]).toEqual([message, []]);
  });

  test('a drop-down list validates its label and answers its value', async () => {
    const field = { key: 'a', store: [['1', 'One']], validator: { vtype: 'alpha' } };
    expect(await answering([item('combobox', field)], { a: '1' })).toMatchObject({
      answers: { a: '1' },
      refused: [],
    });
  });
});

describe('ready fields', () => {
  test('the port pattern takes exactly the usable ports', () => {
    const pattern = new RegExp(portField().subitems[0].validator.regex.expr.slice(1, -1));
    const ports = Array.from({ length: 70_000 }, (_, port) => port);
    const isUsable = (port) => port >= 1024 && port <= 65535 && port !== 5000 && port !== 5001;
    expect(ports.filter((port) => pattern.test(String(port)) !== isUsable(port))).toEqual([]);
  });

  test.each([
    [
      sharedFolderField,
      ['data', 'My Données 2', 'hidden$'],
      ['', '/volume1/a', '-a', ' a', 'a ', 'a$b', 'a`', 'a\\b', 'x'.repeat(33)],
    ],
    [userNameField, ['admin', 'a.b-c'], ['', '1a', 'a b']],
    [volumeField, ['/volume2'], ['']],
  ])('%o', async (ready, good, bad) => {
    const accepted = [];
    for (const a of [...good, ...bad]) {
      const { refused } = await answering([ready({ key: 'a' })], { a });
      if (refused.length === 0) accepted.push(a);
    }
    expect(accepted).toEqual(good);
  });

  test('the two passwords must agree', async () => {
    const refusedWith = async (second) =>
      (await answering([passwordFields({ key: 'p' })], { p: 'a b$c\'d"e', p_confirm: second }))
        .refused;
    expect(await refusedWith('other')).toMatchObject([{ message: 'The passwords do not match.' }]);
    expect(await refusedWith('a b$c\'d"e')).toEqual([]);
  });
});

describe('the sandbox', () => {
  test.each([
    ['for (;;) {}', 'ran for over 500 ms'],
    ['for (;;) try { for (;;) {} } catch (error) {}', 'ran for over 500 ms'],
    ['var all = []; for (;;) all.push(new ArrayBuffer(1e7));', 'needed over 64 MB'],
    ['(function again() { again(); })();', /stack overflow|nests too deeply/],
    ['arguments[2].doLayout();', 'does not know step.doLayout'],
    ['Ext.getCmp("a");', 'The preview has no Ext (line 1)'],
    ['\nslip();', /in line 2\. ReferenceError: .*slip/],
    ['return (;', 'SyntaxError'],
    ['throw "no";', 'it threw "no"'],
  ])('reports %j, blocks nothing and goes on working', async (fn, fault) => {
    const { refused, faults } = await judging({ validator: { fn } }, 'x');
    expect(refused).toEqual([]);
    expect(faults[0]).toMatch(fault);
    expect((await judging({ validator: { fn: 'return "ok"' } }, 'x')).refused[0].message).toBe(
      'ok',
    );
  });

  test('stops a catastrophic pattern', async () => {
    const { faults } = await judging(
      { validator: { regex: { expr: '/^(a+)+$/' } } },
      `${'a'.repeat(60)}!`,
    );
    expect(faults).toEqual(['a: The pattern ran for over 500 ms and was stopped.']);
  });

  test('has nothing of the host', async () => {
    const names = ['fetch', 'process', 'require', 'document', 'localStorage', 'postMessage', 'std'];
    const fn = `var top = arguments[2].getNext.constructor("return this")();
      return "found:" + ${JSON.stringify(names)}.filter(function (name) { return name in top; });`;
    expect((await judging({ validator: { fn } }, '')).refused[0].message).toBe('found:');
  });
});

describe('the dialog', () => {
  test('lets a checkbox enable a field that then holds Next', async () => {
    const fn = '{ arguments[2].getComponent("name").setDisabled(!arguments[0]); return true; }';
    const items = [
      item('textfield', { key: 'name', validator: { allowBlank: false } }),
      item('multiselect', { key: 'on', validator: { fn } }),
    ];
    const dialog = await opened([{ invalid_next_disabled: true, items }]);
    expect(isNextDisabled(dialog.state)).toBe(false);
    await dialog.enter('key:on', 'true');
    expect(isNextDisabled(dialog.state)).toBe(true);
    await dialog.enter('key:name', 'x');
    expect(isNextDisabled(dialog.state)).toBe(false);
  });

  test('gives each radio button its own answer', async () => {
    const radios = item('singleselect', { key: 'a', defaultValue: true }, { key: 'b' });
    expect((await answering([radios], { b: 'true' })).answers).toEqual({ a: 'false', b: 'true' });
  });

  test.each([
    [{ deactivate_v2: '{ arguments[0].nextId = "applyStep"; }' }, {}],
    [
      {},
      {
        activeate: '{ d = arguments[0].owner; d.goBack(d.customuiIds[0]); d.goNext("applyStep"); }',
      },
    ],
  ])('lets a hook skip a step, both ways', async (first, second) => {
    const dialog = await opened([first, second]);
    await dialog.next();
    expect(shownId(dialog.state)).toBe('applyStep');
    await dialog.back();
    expect(shownPage(dialog.state).index).toBe(0);
  });

  test('offers the members that published wizards use', async () => {
    const activate_v2 = `{
      step = arguments[0];
      var first = step.ownerCt.items.items[0], own = step.items.items[1];
      var size = step.owner.getStep(first.itemId).getComponent("size");
      own.previousSibling().setVisible(false);
      own.setReadOnly(true);
      own.setValue([first.headline, size.getValue(), size.rawValue, own.itemId, step.getNext(), step.items.items[0].hidden].join());
      console.log("seen", size.checked);
    }`;
    const dialog = await opened([
      {
        step_title: 'One',
        items: [item('combobox', { key: 'size', store: [['s', 'Small']], defaultValue: 's' })],
      },
      { activate_v2, items: [{ ...item('textfield', { key: 'out' }), desc: 'Label' }] },
    ]);
    await dialog.next();
    expect(answersOf(dialog.state).out).toBe('One,s,Small,out,applyStep,true');
    expect([dialog.state.logs, hookFaults(dialog.state)]).toEqual([['seen false'], []]);
  });

  test('stops hooks that send the user in circles', async () => {
    const dialog = await opened([
      { activate_v2: 'arguments[0].owner.goNext()' },
      { activate_v2: 'arguments[0].owner.goBack()' },
    ]);
    expect(hookFaults(dialog.state)).toEqual([expect.stringContaining('from step to step')]);
  });

  test('waits for the licence to be accepted', async () => {
    const dialog = await opened([{}], { hasLicence: true });
    await dialog.next();
    expect(shownPage(dialog.state)).toBeUndefined();
    dialog.acceptLicence(true);
    await dialog.next();
    expect(shownPage(dialog.state).index).toBe(0);
  });

  test('keeps its step and answers through an edit', async () => {
    const dialog = await opened([{}, { items: [item('textfield', { key: 'a' }, { key: 'b' })] }]);
    await dialog.next();
    await dialog.enter('key:a', 'mine');
    const edited = item(
      'textfield',
      { key: 'b', defaultValue: 'new' },
      { key: 'a', defaultValue: 'x' },
    );
    await dialog.load({ steps: [{}, { items: [edited] }], dsm: 6 });
    expect([shownPage(dialog.state).index, answersOf(dialog.state)]).toEqual([
      1,
      { a: 'mine', b: 'new' },
    ]);
  });
});
