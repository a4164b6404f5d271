import Skeleton from '@mui/material/Skeleton';
import { lazy, Suspense, type Ref } from 'react';

export interface CodeCompletion {
  /** In shell, a variable's name without its `$`. */
  label: string;
  detail?: string;
  info?: string;
}

export interface CodeDiagnostic {
  severity: 'error' | 'warning' | 'note';
  message: string;
  /** One-based. Without a column, the whole line is marked. */
  line: number;
  column?: number;
  length?: number;
}

export interface CodeEditorHandle {
  /** Types text at the cursor. */
  insert(text: string): void;
  goToLine(line: number): void;
}

export interface CodeEditorProps {
  /** The accessible name. */
  label: string;
  language: 'shell' | 'json' | 'javascript' | 'yaml' | 'html' | 'ini' | 'text';
  value: string;
  /** Without it, the text is read-only. */
  onChange?: (value: string) => void;
  completions?: readonly CodeCompletion[];
  diagnostics?: readonly CodeDiagnostic[];
  /** Tinted and brought into view, without taking the focus. */
  markedLine?: number;
  minHeight?: number;
  maxHeight?: number | string;
  ref?: Ref<CodeEditorHandle>;
}

const CodeMirrorEditor = lazy(() => import('./code/CodeMirrorEditor'));

/** CodeMirror, loaded on first use. Give each file's editor a `key`, so that each has its own history. */
export function CodeEditor(props: CodeEditorProps) {
  return (
    <Suspense fallback={<Skeleton aria-busy variant="rounded" height={props.minHeight ?? 120} />}>
      <CodeMirrorEditor {...props} />
    </Suspense>
  );
}
