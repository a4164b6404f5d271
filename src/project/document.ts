import * as z from 'zod/mini';
import { checksFields } from './schema/checks';
import { confFields } from './schema/conf';
import { desktopFields } from './schema/desktop';
import { serviceFields } from './schema/service';
import { infoSchema, targetsSchema } from './schema/targets';
import { wizardsFields } from './schema/wizards';

// The page's content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });

export const FORMAT_VERSION = 1;

export const documentSchema = z.strictObject({
  formatVersion: z.literal(FORMAT_VERSION),
  /** INFO values for every build. */
  info: infoSchema,
  /** When that version was set. It dates every packed file, so that builds repeat. */
  release: z.strictObject({ version: z.string(), date: z.iso.datetime({ offset: true }) }),
  targets: targetsSchema,
  ...serviceFields,
  ...confFields,
  ...desktopFields,
  ...wizardsFields,
  ...checksFields,
});

export type ProjectDocument = z.infer<typeof documentSchema>;
