import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import { needsTidying } from '../../../../dsm/wizard/read';
import { FieldRow } from '../../../ui/Field';
import { GeneratedFile } from '../../../ui/GeneratedFile';
import { TextInput } from '../../../ui/inputs';
import { FoldedPanel } from '../../../ui/Panel';
import type { FileSteps } from '../../../ui/wizard/use-file-steps';

interface VariablesProps {
  script: string;
  variables: Record<string, string>;
  onChange: (name: string, value: string) => void;
}

/** The `SYNOPKG_*` values that a dynamic wizard is run with; those that it names come first. */
export function ScriptVariables({ script, variables, onChange }: VariablesProps) {
  const named = new Set(script.match(/\bSYNOPKG_\w+/g));
  named.delete('SYNOPKG_TEMP_LOGFILE');
  const names = new Set([...named, ...Object.keys(variables)]);
  return (
    <FoldedPanel title="Run it with" summary={`It names ${named.size} of these`}>
      <FieldRow minWidth={215}>
        {Array.from(names, (name) => (
          <TextInput
            key={name}
            label={name}
            monospace
            value={variables[name] ?? ''}
            onChange={(value) => onChange(name, value)}
          />
        ))}
      </FieldRow>
    </FoldedPanel>
  );
}

export function ScriptReport({ run, steps }: FileSteps) {
  if (!run) return null;
  const hasFailed = run.exitCode !== 0 && !run.stopped;
  return (
    <>
      {(hasFailed || run.output) && (
        <Alert severity={hasFailed ? 'warning' : 'info'}>
          {hasFailed
            ? `The script ended with exit code ${run.exitCode}.`
            : 'The script printed this, which DSM does not read:'}
          <Box component="pre" sx={{ m: 0, whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
            {run.output.slice(0, 2000)}
          </Box>
        </Alert>
      )}
      {run.doubts.length > 0 && (
        <Alert severity="info">
          A NAS may show other pages. {run.doubts.slice(0, 5).join(' ')}
        </Alert>
      )}
      {steps && run.text.trim() && needsTidying(run.text) && (
        <Alert severity="warning">
          The JSON has a comment, or a stray comma or semicolon. DSM may refuse it.
        </Alert>
      )}
      {run.text && (
        <FoldedPanel title="What it wrote" reveal={!steps}>
          <GeneratedFile name="$SYNOPKG_TEMP_LOGFILE" text={run.text} />
        </FoldedPanel>
      )}
    </>
  );
}
