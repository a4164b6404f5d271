import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useId, type ReactNode } from 'react';
import { useFieldProblem } from '../store/findings';

export interface FieldProblem {
  severity: 'error' | 'warning' | 'note';
  message: string;
  fix?: { label: string; apply: () => void };
}

export const asProblem = (message: string | undefined): FieldProblem | undefined =>
  message ? { severity: 'error', message } : undefined;

export interface FieldProps {
  /** Plain words. */
  label: string;
  /** The name that links, findings and search use to reach this control, such as `info.version`. */
  field?: string;
  /** DSM's own name for the setting. */
  dsmKey?: string;
  /** Which DSM versions it reaches, such as "DSM 7". */
  reach?: string;
  help?: ReactNode;
  /** In place of what the checks have found at `field`. */
  problem?: FieldProblem;
}

/** What ties a control to its label, help and problem. Spread it on the input element. */
export interface ControlProps {
  id: string;
  'aria-labelledby': string;
  'aria-describedby': string;
  'aria-invalid': boolean;
}

interface Props extends FieldProps {
  /** Puts the control beside the label, as suits a switch. */
  inline?: boolean;
  children: (control: ControlProps) => ReactNode;
}

export function ProblemLine({ problem: { severity, message, fix } }: { problem: FieldProblem }) {
  const color = severity === 'note' ? 'info.main' : `${severity}.main`;
  return (
    <Typography variant="body2" component="div" sx={{ color, overflowWrap: 'anywhere' }}>
      {message}
      {fix && (
        <Button
          size="small"
          onClick={fix.apply}
          sx={{ py: 0, ml: 0.5, minWidth: 0, verticalAlign: 'baseline' }}
        >
          {fix.label}
        </Button>
      )}
    </Typography>
  );
}

/** The frame of every form control: label, DSM key, reach, help and problem. */
export function Field(props: Props) {
  const { label, field, dsmKey, reach, help, inline, children } = props;
  const found = useFieldProblem(field);
  const problem = props.problem ?? found;
  const id = useId();
  const control = children({
    id,
    'aria-labelledby': `${id}-label`,
    'aria-describedby': `${id}-help`,
    'aria-invalid': problem?.severity === 'error',
  });
  return (
    <Stack
      data-field={field}
      direction="row"
      sx={{ gap: 2, alignItems: 'center', minWidth: 0, alignSelf: 'start', width: '100%' }}
    >
      <Stack sx={{ gap: inline ? 0 : 0.5, flex: 1, minWidth: 0 }}>
        <Stack direction="row" sx={{ columnGap: 1, alignItems: 'baseline', flexWrap: 'wrap' }}>
          <Typography
            component="label"
            id={`${id}-label`}
            htmlFor={id}
            variant="body2"
            sx={{ fontWeight: 580 }}
          >
            {label}
          </Typography>
          {dsmKey && (
            <Box
              component="code"
              sx={{ color: 'text.secondary', fontSize: 11.5, overflowWrap: 'anywhere' }}
            >
              {dsmKey}
            </Box>
          )}
          {reach && <Chip label={reach} sx={{ height: 18, fontSize: 11 }} />}
        </Stack>
        {!inline && control}
        <Box id={`${id}-help`} aria-live="polite" sx={{ '&:empty': { mt: inline ? 0 : -0.5 } }}>
          {problem && <ProblemLine problem={problem} />}
          {help && !problem && (
            <Typography
              variant="body2"
              component="div"
              sx={{ color: 'text.secondary', fontSize: 12.5 }}
            >
              {help}
            </Typography>
          )}
        </Box>
      </Stack>
      {inline && control}
    </Stack>
  );
}

/** Fields side by side, as many as fit. */
export function FieldRow({ children, minWidth = 220 }: { children: ReactNode; minWidth?: number }) {
  const gridTemplateColumns = `repeat(auto-fit, minmax(min(${minWidth}px, 100%), 1fr))`;
  return <Box sx={{ display: 'grid', gap: 2.25, gridTemplateColumns }}>{children}</Box>;
}
