import { useState } from 'react';
import { InputError } from '../../../base/errors';
import {
  formatJson,
  isJsonObject,
  JsonSyntaxError,
  parseJson,
  type Json,
} from '../../../base/json';
import { CodeEditor, type CodeDiagnostic } from '../CodeEditor';
import { IniSyntaxError } from '../../../dsm/conf/ini';
import { ProblemLine } from '../Field';

/** What a reader throws for the text, as an editor marks it. */
export function faultOf(read: () => unknown): CodeDiagnostic | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const hasLine = error instanceof JsonSyntaxError || error instanceof IniSyntaxError;
    const message = hasLine ? `Line ${error.line}: ${error.reason}.` : error.message;
    return { severity: 'error', message, line: hasLine ? error.line : 1 };
  }
}

interface Props {
  label: string;
  value: Json;
  onChange: (value: Json) => void;
  objectOnly?: boolean;
}

/** For what no form knows. Text that does not parse stays in the editor, and the value as it was. */
export function JsonInput({ label, value, onChange, objectOnly }: Props) {
  const stored = formatJson(value).trimEnd();
  const [draft, setDraft] = useState({ text: stored, stored });
  const text = draft.stored === stored ? draft.text : stored;

  function read(typed: string): Json {
    const json = parseJson(typed, label);
    if (objectOnly && !isJsonObject(json)) throw new InputError('This must be an object in { }.');
    return json;
  }

  function change(typed: string): void {
    if (faultOf(() => read(typed))) return setDraft({ text: typed, stored });
    const json = read(typed);
    setDraft({ text: typed, stored: formatJson(json).trimEnd() });
    onChange(json);
  }

  const fault = faultOf(() => read(text));
  return (
    <>
      <CodeEditor
        {...{ label }}
        language="json"
        value={text}
        onChange={change}
        diagnostics={fault ? [fault] : []}
        minHeight={48}
      />
      {fault && (
        <ProblemLine problem={{ ...fault, message: `${fault.message} It is not saved yet.` }} />
      )}
    </>
  );
}
