import { formatJson } from '../../base/json';
import type { DsmMajor } from '../target';
import { spelledFor } from './spelling';
import { stepsSchema, type Step } from './steps';

export function writeWizard(steps: readonly Step[], dsm: DsmMajor): string {
  // Parsing puts the properties in the schema's order, whichever order they were set in.
  return formatJson(stepsSchema.parse(steps.map((step) => spelledFor(step, dsm))));
}
