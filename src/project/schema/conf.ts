import * as z from 'zod/mini';
import type { JsonObject } from '../../base/json';
import type { IniSection } from '../../dsm/conf/ini';

// Any object passes, so that what the forms do not know is kept. The rules judge what is in it.
const jsonObject = z.record(z.string(), z.unknown()) as z.ZodMiniType<JsonObject>;

const iniValue = z.string('must be text in double quotes');
const sections: z.ZodMiniType<IniSection[]> = z.array(
  z.catchall(z.object({ name: iniValue }), iniValue),
);

/** Each is spelled as in DSM's own file. */
const settings = {
  privilege: z.optional(jsonObject),
  resource: z.optional(jsonObject),
  /** The sections of the .sc file. `$PORT` in a port list is the service's port. */
  ports: z.optional(sections),
  PKG_DEPS: z.optional(sections),
  PKG_CONX: z.optional(sections),
};

/**
 * Written as it stands, even where that DSM refuses it. Each replaces the shared setting, and
 * `resource` does so worker by worker. A null privilege means no file.
 */
const ownSettings = z.strictObject({ ...settings, privilege: z.optional(z.nullable(jsonObject)) });

const confSchema = z.strictObject({
  // Shared: each major gets as much of these as it supports.
  ...settings,
  /** False keeps the service's port out of the .sc file, unless `ports` names it. */
  listServicePort: z.optional(z.boolean()),
  dsm6: z.optional(ownSettings),
  dsm7: z.optional(ownSettings),
});

export type Conf = z.infer<typeof confSchema>;
export type ConfSettings = z.infer<typeof ownSettings>;

/** What the package asks of DSM. */
export const confFields = {
  /** Links every executable in `bin/` into /usr/local/bin. */
  linkCommands: z.optional(z.boolean()),
  conf: z.optional(confSchema),
};
