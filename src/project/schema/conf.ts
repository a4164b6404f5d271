import * as z from 'zod/mini';

/** What the package asks of DSM. */
export const confFields = {
  /** Links every executable in `bin/` into /usr/local/bin. */
  linkCommands: z.optional(z.boolean()),
};
