import * as z from 'zod/mini';

const waiverSchema = z.strictObject({
  rule: z.string(),
  /** A finding's `path`. Without one, the rule is waived everywhere. */
  path: z.optional(z.string()),
  reason: z.string().check(z.regex(/\S/, 'must say why the rule is waived')),
});

export type Waiver = z.infer<typeof waiverSchema>;

export const checksFields = {
  /** Findings that the author has read and accepts. They neither show nor stop a build. */
  waivers: z.optional(z.array(waiverSchema)),
};
