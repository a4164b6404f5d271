import type { Fix } from './fix';

export const SEVERITIES = ['error', 'warning', 'note'] as const;
/** An error is known to fail. Anything less certain is a warning at most. */
export type Severity = (typeof SEVERITIES)[number];

/** Where the app shows a finding. */
export interface Place {
  /** The id of the screen on which it is mended. */
  section: string;
  /** The control there: a dotted path in the document, or a file's path in the project. */
  field?: string;
  /** The author's own file that `line` counts in, by its path in the project. */
  file?: string;
}

/** Plain data, so that it can leave a worker. */
export interface Finding extends Place {
  /** The rule's stable name. */
  rule: string;
  severity: Severity;
  message: string;
  /** What DSM would do. */
  explanation: string;
  /** A member of the package, such as `INFO`, or a file in the payload: `package.tgz/bin/demo`. */
  path: string;
  /** One-based, like `column`. */
  line?: number;
  column?: number;
  length?: number;
  /** Ids of the targets that it concerns. */
  targets: string[];
  fix?: Fix;
}

export function locationOf({ path, line }: Pick<Finding, 'path' | 'line'>): string {
  return line ? `${path}:${line}` : path;
}

export function countBySeverity(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, note: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}
