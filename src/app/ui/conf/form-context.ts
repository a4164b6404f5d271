import { createContext, use } from 'react';
import type { Json } from '../../../base/json';
import type { ValueProblem } from '../../../dsm/info/info-values';
import type { SettingProblem } from '../../../dsm/shapes/shape-problems';
import type { Location, TextShape } from '../../../dsm/shapes/shapes';
import type { FieldProblem } from '../Field';

/** What every control of one generated form shares. */
export interface ShapeForm {
  /** Sets the value at a place, or removes it. `label` completes "Undo …". */
  edit: (label: string, at: Location, value: Json | undefined) => void;
  fieldOf: (at: Location) => string;
  problemAt: (at: Location) => FieldProblem | undefined;
  /** The candidates for a text that names something in the package. */
  candidates?: (names: NonNullable<TextShape['names']>) => string[];
  /** The package whose versions `providerSince` counts. */
  provider?: string;
  /** Whether DSM fills in `{{key}}` here. */
  takesAnswers?: boolean;
}

export const ShapeFormContext = createContext<ShapeForm | undefined>(undefined);

export function useShapeForm(): ShapeForm {
  const form = use(ShapeFormContext);
  if (!form) throw new Error('This control belongs in a ShapeFormContext.');
  return form;
}

export const isSameLocation = (a: Location, b: Location) => a.join('/') === b.join('/');

/** The problem of one control. Its label is in sight, so a missing value needs no naming. */
export function problemOfControl(problems: readonly SettingProblem[], at: Location) {
  const problem = problems.find((found) => isSameLocation(found.at, at));
  return problem?.kind === 'missing' ? { ...problem, message: 'This is required.' } : problem;
}

/** A problem as a field shows it, with a button for its suggestion. */
export function withFix(
  problem: ValueProblem | undefined,
  apply: (suggestion: string) => void,
): FieldProblem | undefined {
  const suggestion = problem?.suggestion;
  if (!problem || !suggestion) return problem;
  return { ...problem, fix: { label: `Use ${suggestion}`, apply: () => apply(suggestion) } };
}
