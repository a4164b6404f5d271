import * as z from 'zod/mini';
import { checksFields } from './checks';
import { confFields } from './conf';
import { desktopFields } from './desktop';
import { serviceFields } from './service';
import { infoSchema, targetsSchema } from './targets';
import { wizardsFields } from './wizards';

// The page's content security policy forbids the code that zod would otherwise generate.
z.config({ jitless: true });

export const FORMAT_VERSION = 1;

export const documentSchema = z.strictObject({
  formatVersion: z.literal(FORMAT_VERSION),
  /** INFO values for every build. */
  info: infoSchema,
  /** When that version was set. It dates every packed file, so that builds repeat. */
  release: z.strictObject({
    version: z.string(),
    date: z.iso.datetime({ offset: true, error: 'must be a time such as "2026-12-20T12:00:00Z"' }),
  }),
  targets: targetsSchema,
  ...serviceFields,
  ...confFields,
  ...desktopFields,
  ...wizardsFields,
  ...checksFields,
});

export type ProjectDocument = z.infer<typeof documentSchema>;
