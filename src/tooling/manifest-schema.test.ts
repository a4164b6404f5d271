import { Ajv2020 } from 'ajv/dist/2020.js';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BlobStore } from '../base/blob-store';
import { toFolder } from '../project/folder';
import { readDocument } from '../project/schema/migrations';
import { TEMPLATES } from '../project/templates';
import { projectWith } from '../testing/projects';
import { ROOT } from '../testing/tools';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const isValid = new Ajv2020({ strict: false, validateFormats: false }).compile(
  JSON.parse(read('dist/site/spk.schema.json')),
);

test.each(TEMPLATES)('the published schema accepts the $id template', async (template) => {
  const [manifest] = await toFolder(template.apply(projectWith()), new BlobStore());
  expect(isValid(JSON.parse(manifest.content)) || isValid.errors).toBe(true);
});

test("the manual's example is a project, and a slip in it is caught", () => {
  const example = JSON.parse(/```json\n([^]*?)```/.exec(read('docs/project-format.md'))[1]);
  expect(readDocument(example, 'the example')).toEqual(example);
  expect(
    [example, { ...example, servce: {} }, { ...example, info: { adminport: 80 } }].map((json) =>
      isValid(json),
    ),
  ).toEqual([true, false, false]);
});
