import Box from '@mui/material/Box';
import type { ReactNode } from 'react';
import { fieldsOf, scalarText } from '../../../../dsm/wizard/fields';
import type { Path } from '../../../../dsm/wizard/paths';
import { CodeEditor } from '../../../ui/CodeEditor';
import { Field, type FieldProblem } from '../../../ui/Field';
import { ActionMenu } from '../ActionMenu';
import { setProperty } from '../edits';
import { MEMBER_COMPLETIONS, type CodeExample } from './code-examples';
import { useEditor, useProperty } from './editor';

interface Props {
  path: Path;
  label: string;
  help: ReactNode;
  reach?: string;
  examples?: () => CodeExample[];
}

export function CodeInput({ path, label, help, reach, examples }: Props) {
  const { steps } = useEditor();
  const { value, frame } = useProperty(path);
  const code = scalarText(value);
  const write = (typed: string) => setProperty(path, typed || undefined);
  const keys = fieldsOf(steps).flatMap(({ field: { key } }) =>
    key ? { label: key, detail: 'key' } : [],
  );
  const unbraced: FieldProblem = {
    severity: 'warning',
    message: 'DSM expects the code inside { and }.',
    fix: { label: 'Add them', apply: () => write(`{\n${code}\n}`) },
  };
  const isBraced = /^\s*(\{[^]*\}\s*)?$/.test(code);
  return (
    <Box sx={{ position: 'relative' }}>
      <Field {...frame} {...{ label, help, reach }} problem={isBraced ? undefined : unbraced}>
        {() => (
          <CodeEditor
            label={label}
            language="javascript"
            value={code}
            onChange={write}
            completions={[...MEMBER_COMPLETIONS, ...keys]}
            minHeight={84}
            maxHeight={320}
          />
        )}
      </Field>
      {examples && (
        <Box sx={{ position: 'absolute', top: -8, right: 0 }}>
          <ActionMenu
            worded
            label="Examples"
            actions={() =>
              examples().map((example) => ({ ...example, run: () => write(example.code) }))
            }
          />
        </Box>
      )}
    </Box>
  );
}
