import * as z from 'zod/mini';
import { INFO_KEY_PATTERN } from '../../dsm/info/info';
import { trimmedInfoValue } from '../../dsm/info/info-keys';

/** INFO values by key, spelled as in the file. */
export const infoSchema = z
  .record(z.string().check(z.regex(INFO_KEY_PATTERN)), z.string('must be text in double quotes'))
  .check(
    z.overwrite((values) =>
      Object.fromEntries(
        Object.entries(values).map(([key, value]) => [
          key,
          typeof value === 'string' ? trimmedInfoValue(key, value) : value,
        ]),
      ),
    ),
  );

const dsmSettingsSchema = z.strictObject({
  enabled: z._default(z.boolean(), true),
  /** Laid over the shared INFO values, and always written. */
  info: z._default(infoSchema, () => ({})),
});

export const targetsSchema = z.strictObject({
  dsm6: dsmSettingsSchema,
  dsm7: dsmSettingsSchema,
  /** An `arch` value in place of the usual one, by CPU or by target id. Empty text leaves the key out. */
  arch: z.optional(z.record(z.string(), z.string())),
  /** Ids of targets that are not built. */
  skip: z.optional(z.array(z.string())),
});
