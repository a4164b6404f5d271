import * as z from 'zod/mini';

/** What the author's code can see of an item's label or a field. */
export interface PartSnapshot {
  readonly id: string;
  readonly key?: string;
  readonly value: string | boolean;
  readonly rawValue: string;
  readonly hidden: boolean;
  readonly disabled: boolean;
  readonly readOnly: boolean;
}

export interface StepSnapshot {
  readonly id: string;
  readonly headline: string;
  readonly nextId: string;
  readonly parts: readonly PartSnapshot[];
}

export interface CodeRequest {
  /** Requests with the same session share their global variables. */
  readonly session: string;
  /** A function body. */
  readonly code: string;
  readonly steps: readonly StepSnapshot[];
  readonly stepId: string;
  /** The field whose validator this is; absent for a step hook. */
  readonly partId?: string;
}

interface PatternRequest {
  readonly source: string;
  readonly flags: string;
  readonly text: string;
}

const patchSchema = z.partial(
  z.object({
    value: z.string(),
    hidden: z.boolean(),
    disabled: z.boolean(),
    readOnly: z.boolean(),
    nextId: z.string(),
  }),
);
export type Patch = z.infer<typeof patchSchema>;

/** The author's code could tamper with the reply, so the host checks its shape. */
export const codeResultSchema = z.object({
  /** Absent when the code returned nothing. */
  returned: z.optional(z.union([z.boolean(), z.string()])),
  /** Why the code could not run to its end, or what it missed here. */
  fault: z.optional(z.string()),
  patches: z.array(z.tuple([z.string(), patchSchema])),
  moves: z.array(z.object({ back: z.boolean(), to: z.optional(z.string()) })),
  logs: z.array(z.string()),
});
export type CodeResult = z.infer<typeof codeResultSchema>;

export interface PatternResult {
  readonly matches?: boolean;
  readonly fault?: string;
}

/** Runs what a wizard's author wrote. Neither call rejects: a failure is a `fault`. */
export interface Sandbox {
  runCode(request: CodeRequest): Promise<CodeResult>;
  testPattern(request: PatternRequest): Promise<PatternResult>;
}

export function failedWith(fault: string): CodeResult {
  return { fault, patches: [], moves: [], logs: [] };
}
