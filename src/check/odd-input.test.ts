import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BlobStore } from '../base/blob-store';
import { isFile } from '../base/entry';
import { withValueAt } from '../dsm/shapes/shapes';
import { planTargets } from '../plan/plan-target';
import { projectFromFiles } from '../project/from-files';
import { TEMPLATES } from '../project/templates';
import { mutationsOf } from '../testing/mutations';
import { SEEDED } from '../testing/tools';
import { checkPlans } from './check-plans';

const reader = new BlobStore();
const JSON_FILES = /privilege$|resource$|_uifile$|config$|\.conf$/;

/** Each text that the templates pack, with its plan. */
async function packedTexts() {
  const texts = [];
  for (const template of TEMPLATES) {
    const { project } = await projectFromFiles([], reader, {
      template,
      name: 'demo',
      now: new Date(0),
    });
    const [plan] = await planTargets(project, [{ cpu: 'noarch', dsm: 7 }], reader);
    const entries = [...plan.members, ...plan.payload].filter(isFile);
    texts.push(
      ...entries
        .filter(({ content }) => typeof content === 'string' && content.length > 80)
        .map((entry) => ({ plan, entry })),
    );
  }
  return texts;
}

function* placesIn(value, at = []) {
  yield at;
  for (const [key, inner] of value && typeof value === 'object' ? Object.entries(value) : []) {
    yield* placesIn(inner, [...at, Array.isArray(value) ? Number(key) : key]);
  }
}

/** Judges packages in which `change` has altered one text, and gives the rules that fired. */
async function rulesFiredBy(texts, change) {
  const fired = new Set();
  const cases = fc
    .nat(texts.length - 1)
    .chain((index) => fc.tuple(fc.constant(index), change(texts[index].entry.content)));
  const property = fc.asyncProperty(fc.noBias(cases), async ([index, content]) => {
    const { plan, entry } = texts[index];
    const swapped = (entries) =>
      entries.map((other) => (other === entry ? { ...entry, content } : other));
    const findings = await checkPlans(
      [{ ...plan, members: swapped(plan.members), payload: swapped(plan.payload) }],
      { reader },
    );
    for (const { rule } of findings) fired.add(rule);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 200 });
  return [...fired];
}

it('gives findings, and never throws, when bytes are damaged', async () => {
  expect(await rulesFiredBy(await packedTexts(), mutationsOf)).toEqual(
    expect.arrayContaining(['script-syntax', 'conf-syntax']),
  );
});

it('does the same when any JSON value stands in the place of another', async () => {
  const texts = (await packedTexts()).filter(
    ({ entry }) => JSON_FILES.test(entry.path) && /^[[{]/.test(entry.content),
  );
  const values = fc.oneof(
    fc.jsonValue({ maxDepth: 1 }),
    fc.constantFrom(null, '', '{{a}}', 'constructor', [], [null], {}, { toString: 1 }),
  );
  const replaceOne = (text) =>
    fc
      .tuple(fc.constantFrom(...placesIn(JSON.parse(text))), values)
      .map(([at, value]) => JSON.stringify(withValueAt(JSON.parse(text), at, value)));
  expect(await rulesFiredBy(texts, replaceOne)).toEqual(
    expect.arrayContaining(['worker-setting', 'wizard-syntax']),
  );
});
