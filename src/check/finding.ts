export type Severity = 'error' | 'warning' | 'note';

export interface Finding {
  /** The rule's stable name. */
  rule: string;
  severity: Severity;
  message: string;
  /** A member of the package, such as `INFO`. */
  path: string;
  line?: number;
  /** Ids of the targets that it concerns. */
  targets: string[];
}
