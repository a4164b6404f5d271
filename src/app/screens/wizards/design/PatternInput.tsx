import { useEffect, useState } from 'react';
import { regexProblem } from '../../../../dsm/wizard/faults';
import { scalarText, splitRegex } from '../../../../dsm/wizard/fields';
import type { Path } from '../../../../dsm/wizard/paths';
import type { PatternResult } from '../../../../rehearsal/wizard/protocol';
import Box from '@mui/material/Box';
import { FieldRow } from '../../../ui/Field';
import { TextInput } from '../../../ui/inputs';
import { workerSandbox } from '../../../ui/wizard/sandbox';
import { setProperty } from '../edits';
import { useProperty } from './editor';
import { PropertyInput } from './PropertyInput';

const TRY_DELAY_MS = 80;

function TryBox({ expr }: { expr: string }) {
  const [text, setText] = useState('');
  const [tried, setTried] = useState<PatternResult & { expr: string; text: string }>();
  useEffect(() => {
    if (!text || regexProblem(expr)) return;
    const test = async () => {
      const result = await workerSandbox.testPattern({ ...splitRegex(expr), text });
      setTried({ ...result, expr, text });
    };
    const timer = setTimeout(() => void test(), TRY_DELAY_MS);
    return () => clearTimeout(timer);
  }, [expr, text]);

  const result = tried?.expr === expr && tried.text === text ? tried : undefined;
  const verdict = result && (
    <Box component="b" sx={{ color: result.matches ? 'success.main' : 'error.main' }}>
      {result.matches ? 'Accepted' : 'Refused'}
    </Box>
  );
  return (
    <TextInput
      label="Try the pattern"
      monospace
      value={text}
      onChange={setText}
      help={verdict ?? 'Type an answer here.'}
      problem={result?.fault ? { severity: 'warning', message: result.fault } : undefined}
    />
  );
}

/** `path` is the validator's `regex`. The author types the bare pattern, or pastes one with its slashes. */
export function PatternInput({ path }: { path: Path }) {
  const { value, frame } = useProperty([...path, 'expr']);
  const { value: message } = useProperty([...path, 'errorText']);
  const expr = scalarText(value);
  const [draft, setDraft] = useState({ expr: '', typed: '' });
  const { source, flags } = splitRegex(expr);
  const shown = draft.expr === expr ? draft.typed : flags ? expr : source;

  function change(typed: string): void {
    const isLiteral = /^\/.+\/[gimsuy]*$/.test(typed);
    const next = isLiteral || !typed ? typed : `/${typed}/`;
    setDraft({ expr: next, typed });
    setProperty([...path, 'expr'], next || undefined);
  }

  const isAnchored = source.startsWith('^') && source.endsWith('$');
  return (
    <>
      <TextInput
        {...frame}
        label="Pattern"
        dsmKey="regex"
        monospace
        placeholder="^[a-z]+$"
        help={
          expr && !isAnchored
            ? 'Without ^ and $, a match anywhere in the answer is enough.'
            : 'A JavaScript regular expression.'
        }
        value={shown}
        onChange={change}
      />
      {(expr || message !== undefined) && (
        <FieldRow minWidth={190}>
          <PropertyInput
            path={[...path, 'errorText']}
            label="When it does not match"
            kind="text"
            rows={1}
          />
          <TryBox expr={expr} />
        </FieldRow>
      )}
    </>
  );
}
