import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { Annotation, Compartment, EditorState, Transaction, type Text } from '@codemirror/state';
import { Decoration, EditorView } from '@codemirror/view';
import Box from '@mui/material/Box';
import { useEffect, useImperativeHandle, useLayoutEffect, useRef } from 'react';
import type { CodeDiagnostic, CodeEditorProps } from '../CodeEditor';
import { extensionsFor } from './extensions';

const fromOutside = Annotation.define<true>();
const writability = new Compartment();
const marking = new Compartment();
const MARK = Decoration.line({ class: 'cm-marked' });

const lineOf = (text: Text, line: number) => text.line(Math.min(Math.max(line, 1), text.lines));

function toDiagnostic(
  text: Text,
  { severity, message, line, column, length = 1 }: CodeDiagnostic,
): Diagnostic {
  const whole = lineOf(text, line);
  const from = Math.min(whole.from + (column ?? 1) - 1, whole.to);
  const to = column ? Math.min(from + length, text.length) : whole.to;
  return { from, to, message, severity: severity === 'note' ? 'info' : severity };
}

export default function CodeMirrorEditor(props: CodeEditorProps) {
  const { label, language, value, diagnostics, minHeight = 120, maxHeight = '70dvh', ref } = props;
  const { markedLine } = props;
  const readOnly = !props.onChange;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const latest = useRef(props);
  useLayoutEffect(() => void (latest.current = props));

  useLayoutEffect(() => {
    const editor = new EditorView({
      parent: host.current ?? undefined,
      doc: latest.current.value,
      extensions: [
        extensionsFor(language, () => latest.current.completions ?? []),
        writability.of(EditorState.readOnly.of(!latest.current.onChange)),
        marking.of([]),
        EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          const isTyped =
            docChanged && !transactions.some((change) => change.annotation(fromOutside));
          if (isTyped) latest.current.onChange?.(state.doc.toString());
        }),
      ],
    });
    view.current = editor;
    return () => editor.destroy();
  }, [label, language]);

  useLayoutEffect(() => {
    const editor = view.current;
    if (!editor || editor.state.doc.toString() === value) return;
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: value },
      annotations: [fromOutside.of(true), Transaction.addToHistory.of(false)],
    });
  }, [value]);

  useEffect(() => {
    view.current?.dispatch({ effects: writability.reconfigure(EditorState.readOnly.of(readOnly)) });
  }, [readOnly]);

  useEffect(() => {
    const editor = view.current;
    const marks = (text: Text) => (diagnostics ?? []).map((found) => toDiagnostic(text, found));
    editor?.dispatch(setDiagnostics(editor.state, marks(editor.state.doc)));
  }, [diagnostics, label, language]);

  useEffect(() => {
    const editor = view.current;
    if (!editor) return;
    if (markedLine === undefined) return editor.dispatch({ effects: marking.reconfigure([]) });
    const startIn = ({ doc }: EditorState) => lineOf(doc, markedLine).from;
    const mark = EditorView.decorations.compute(['doc'], (state) =>
      Decoration.set(MARK.range(startIn(state))),
    );
    editor.dispatch({ effects: marking.reconfigure(mark) });
    if (!editor.hasFocus)
      editor.scrollDOM.scrollTop = editor.lineBlockAt(startIn(editor.state)).top;
  }, [markedLine, label, language]);

  useImperativeHandle(
    ref,
    () => ({
      insert(text) {
        const state = view.current?.state;
        // An untouched cursor stands before the #! line, which must stay first.
        const isBeforeShebang = state?.selection.main.to === 0 && state.sliceDoc(0, 2) === '#!';
        if (isBeforeShebang)
          view.current?.dispatch({ selection: { anchor: lineOf(state.doc, 2).from } });
        view.current?.dispatch(view.current.state.replaceSelection(text), { scrollIntoView: true });
        view.current?.focus();
      },
      goToLine(line) {
        const anchor = view.current ? lineOf(view.current.state.doc, line).from : 0;
        view.current?.dispatch({ selection: { anchor }, scrollIntoView: true });
        view.current?.focus();
      },
    }),
    [],
  );

  return (
    <Box
      ref={host}
      sx={{
        minWidth: 0,
        '& .cm-editor': { maxHeight },
        '& .cm-line.cm-marked': { bgcolor: 'rgba(var(--mui-palette-primary-mainChannel) / 0.14)' },
        '& .cm-content, & .cm-gutter': { minHeight },
      }}
    />
  );
}
