import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { useForkRef } from '@mui/material/utils';
import { useMemo, useRef, type Ref } from 'react';
import { wizardFaults } from '../../../dsm/wizard/faults';
import { pathOf, type Position } from '../../../dsm/wizard/paths';
import { locatorFor, tryReadWizard } from '../../../dsm/wizard/read';
import { CodeEditor, type CodeDiagnostic, type CodeEditorHandle } from '../../ui/CodeEditor';

const MAX_LISTED = 3;

function diagnosticsOf(text: string, name: string): CodeDiagnostic[] {
  const { steps, error } = tryReadWizard(text, name);
  if (error)
    return [{ severity: 'error', message: error.reason, line: error.line, column: error.column }];
  const faults = wizardFaults(steps);
  if (faults.length === 0) return [];
  const locate = locatorFor(text);
  return faults.map(({ severity, message, path }) => ({
    severity,
    message,
    line: locate(path).line,
  }));
}

interface Props {
  name: string;
  text: string;
  onChange: (text: string) => void;
  /** The step, item or field to point out. */
  selected?: Position;
  ref?: Ref<CodeEditorHandle>;
}

/** A wizard's JSON, with each fault marked in the text and listed under it. */
export function JsonEditor({ name, text, onChange, selected, ref }: Props) {
  const editor = useRef<CodeEditorHandle>(null);
  const bothRefs = useForkRef(editor, ref);
  const diagnostics = useMemo(() => diagnosticsOf(text, name), [text, name]);
  const markedLine = useMemo(
    () => selected && locatorFor(text)(pathOf(selected)).line,
    [text, selected],
  );
  return (
    <>
      <CodeEditor
        ref={bothRefs}
        label={`JSON of ${name}`}
        language="json"
        value={text}
        onChange={onChange}
        diagnostics={diagnostics}
        markedLine={markedLine}
        minHeight={240}
        maxHeight="max(240px, 100dvh - 420px)"
      />
      {diagnostics.slice(0, MAX_LISTED).map(({ severity, message, line, column }, index) => (
        <Alert
          key={index}
          severity={severity === 'error' ? 'error' : 'warning'}
          action={
            <Button color="inherit" size="small" onClick={() => editor.current?.goToLine(line)}>
              Show
            </Button>
          }
        >
          {`Line ${line}${column ? `, column ${column}` : ''}: ${message}`}
        </Alert>
      ))}
    </>
  );
}
