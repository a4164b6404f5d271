import { useCallback, useMemo } from 'react';
import type { Finding } from '../../check/finding';
import type { CodeDiagnostic, CodeEditorHandle } from '../ui/CodeEditor';
import type { FieldProblem } from '../ui/Field';
import { checkNow, useFindings } from './live-check';
import { reportError } from './notices';
import { currentProject, editProject } from './project-store';

export { useFindings };

const identityOf = ({ rule, path, message }: Finding) => JSON.stringify([rule, path, message]);

/** With React keys that outlast a check, so that a focused button never passes to another finding. */
export function withKeys(findings: readonly Finding[]): [key: string, finding: Finding][] {
  const counts = new Map<string, number>();
  return findings.map((finding) => {
    const identity = identityOf(finding);
    const earlier = counts.get(identity) ?? 0;
    counts.set(identity, earlier + 1);
    return [`${identity}${earlier}`, finding];
  });
}

/** One undoable edit. If the project has changed since the finding was made, its fix is worked out afresh, and may be gone. */
export async function applyFix(finding: Finding): Promise<boolean> {
  const { withFix } = await import('../../check/fix');
  while (useFindings.getState().checked !== currentProject()) await checkNow();
  const { findings } = useFindings.getState();
  const isSame = (other: Finding) => identityOf(other) === identityOf(finding);
  const fix = (findings.includes(finding) ? finding : findings.find(isSame))?.fix;
  if (!fix) return false;
  editProject('a fix', (project) => withFix(project, fix));
  await checkNow();
  return true;
}

export function problemOf(finding: Finding): FieldProblem {
  const { severity, message, fix } = finding;
  return {
    severity,
    message,
    fix: fix && { label: fix.label, apply: () => void applyFix(finding).catch(reportError) },
  };
}

/** The worst finding at a control. One about an item of a list shows at the list. */
export function useFieldProblem(field: string | undefined): FieldProblem | undefined {
  const finding = useFindings(({ findings }) =>
    field
      ? findings.find((found) => [found.field, found.field?.replace(/\.\d+$/, '')].includes(field))
      : undefined,
  );
  return finding && problemOf(finding);
}

/** The findings in one of the author's files, by its path in the project. */
export function useFileFindings(path: string): Finding[] {
  const findings = useFindings((state) => state.findings);
  return useMemo(() => findings.filter(({ file }) => file === path), [findings, path]);
}

/** The same, as a CodeEditor's `diagnostics`. */
export function useFileDiagnostics(path: string): CodeDiagnostic[] {
  const findings = useFileFindings(path);
  return useMemo(() => findings.map((found) => ({ ...found, line: found.line ?? 1 })), [findings]);
}

let requested: Pick<Finding, 'file' | 'line'> = {};

/** The next editor to open the finding's file starts at its line. */
export function requestLine(finding: Finding): void {
  requested = finding;
}

/** A CodeEditor's `ref`, which follows `requestLine`. */
export function useRequestedLine(path: string) {
  return useCallback(
    (editor: CodeEditorHandle | null) => {
      if (!editor || requested.file !== path) return;
      editor.goToLine(requested.line ?? 1);
      requested = {};
    },
    [path],
  );
}
