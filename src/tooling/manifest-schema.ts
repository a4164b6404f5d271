import * as z from 'zod/mini';
import { documentSchema } from '../project/schema/document';
import { manifestFields } from '../project/folder';

/** The JSON Schema of spk.json, for editors. */
export function manifestSchema() {
  const manifest = z.extend(documentSchema, manifestFields);
  return {
    title: 'SPK Designer project (spk.json)',
    ...z.toJSONSchema(manifest, { io: 'input', unrepresentable: 'any' }),
  };
}
