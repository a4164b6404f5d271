import * as z from 'zod/mini';
import { designedStepsSchema, languageCodeSchema, stepsSchema } from '../../dsm/wizard/steps';

const wizardSchema = z.strictObject({
  /** These get a file made from `steps` even before any text is translated. */
  languages: z.optional(z.array(languageCodeSchema)),
  /** False leaves out the file that serves all other languages. */
  fallback: z.optional(z.boolean()),
  /** As in DSM's file, but any text may be `{ "default": "Name", "fre": "Nom" }`. */
  steps: designedStepsSchema,
  /** Whole wizards by language, for translations that differ in more than their texts. */
  separate: z.optional(z.record(languageCodeSchema, stepsSchema)),
});

export type Wizard = z.infer<typeof wizardSchema>;

export const wizardsFields = {
  wizards: z.optional(
    z.strictObject({
      install: z.optional(wizardSchema),
      upgrade: z.optional(wizardSchema),
      uninstall: z.optional(wizardSchema),
    }),
  ),
};
