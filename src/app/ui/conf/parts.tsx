import AddRounded from '@mui/icons-material/AddRounded';
import DeleteOutlineRounded from '@mui/icons-material/DeleteOutlineRounded';
import ExpandMoreRounded from '@mui/icons-material/ExpandMoreRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState, type ReactNode } from 'react';
import { useFieldProblem } from '../../store/findings';
import { ProblemLine, type FieldProps } from '../Field';
import { IconAction } from '../IconAction';

export const INDENTED = { pl: { xs: 1.25, sm: 2 }, borderLeft: 2, borderColor: 'divider' };

export function AddButton({ label, onClick }: { label: string; onClick: () => void }) {
  return (
    <Button size="small" startIcon={<AddRounded />} onClick={onClick} sx={{ flexShrink: 0 }}>
      {label}
    </Button>
  );
}

export function RemoveButton({ what, onClick }: { what: string; onClick: () => void }) {
  return <IconAction label={`Remove ${what}`} Icon={DeleteOutlineRounded} onClick={onClick} />;
}

export function Hint({ children }: { children: ReactNode }) {
  return (
    <Typography variant="body2" component="div" sx={{ color: 'text.secondary', fontSize: 12.5 }}>
      {children}
    </Typography>
  );
}

export function DsmKey({ children }: { children: ReactNode }) {
  return (
    <Box
      component="code"
      sx={{ color: 'text.secondary', fontSize: 11.5, overflowWrap: 'anywhere' }}
    >
      {children}
    </Box>
  );
}

interface PartProps extends FieldProps {
  action?: ReactNode;
  children?: ReactNode;
}

/** A named part of a form: a list, or a few fields that belong together. */
export function Part(props: PartProps) {
  const { label, field, dsmKey, reach, help, action, children } = props;
  const found = useFieldProblem(field);
  const problem = props.problem ?? found;
  return (
    <Stack role="group" aria-label={label} data-field={field} sx={{ gap: 1.25, minWidth: 0 }}>
      <Stack direction="row" sx={{ columnGap: 1, alignItems: 'center', flexWrap: 'wrap' }}>
        <Box sx={{ flex: '1 1 180px', minWidth: 0 }}>
          <Stack direction="row" sx={{ columnGap: 1, alignItems: 'baseline', flexWrap: 'wrap' }}>
            <Typography variant="h3">{label}</Typography>
            <DsmKey>{dsmKey}</DsmKey>
            {reach && <Chip label={reach} sx={{ height: 18, fontSize: 11 }} />}
          </Stack>
          {problem ? <ProblemLine problem={problem} /> : help && <Hint>{help}</Hint>}
        </Box>
        {action}
      </Stack>
      {children}
    </Stack>
  );
}

interface ItemProps extends Pick<FieldProps, 'label' | 'field' | 'problem'> {
  onRemove: () => void;
  children: ReactNode;
}

/** A box around one item of a list. */
export function Item({ label, field, problem, onRemove, children }: ItemProps) {
  return (
    <Stack
      role="group"
      aria-label={label}
      data-field={field}
      sx={{ gap: 2, p: { xs: 1.25, sm: 1.75 }, border: 1, borderColor: 'divider', borderRadius: 1 }}
    >
      <Stack direction="row" sx={{ gap: 1, mt: -0.75, mb: -1.25, mr: -0.5, alignItems: 'center' }}>
        <Box sx={{ flex: 1, minWidth: 0, overflowWrap: 'anywhere' }}>
          <Hint>{label}</Hint>
        </Box>
        <RemoveButton what={label} onClick={onRemove} />
      </Stack>
      {problem && <ProblemLine problem={problem} />}
      {children}
    </Stack>
  );
}

/** An item of so few fields that they fit on a line. */
export function RowItem({ label, field, problem, onRemove, children }: ItemProps) {
  return (
    <Stack role="group" aria-label={label} data-field={field} sx={{ gap: 0.5, ...INDENTED }}>
      <Stack direction="row" sx={{ gap: 0.5, alignItems: 'start', '& > button': { mt: 3.5 } }}>
        <Stack sx={{ flex: 1, minWidth: 0, gap: 2 }}>{children}</Stack>
        <RemoveButton what={label} onClick={onRemove} />
      </Stack>
      {problem && <ProblemLine problem={problem} />}
    </Stack>
  );
}

/** What few people need. It opens by itself each time `reveal` turns true. */
export function More({ reveal, children }: { reveal: boolean; children: ReactNode }) {
  const [{ open, revealed }, setState] = useState({ open: reveal, revealed: reveal });
  if (reveal !== revealed) setState({ open: open || reveal, revealed: reveal });
  return (
    <>
      <Button
        size="small"
        color="inherit"
        aria-expanded={open}
        endIcon={<ExpandMoreRounded sx={{ rotate: open ? '180deg' : '0deg' }} />}
        onClick={() => setState({ open: !open, revealed })}
        sx={{ alignSelf: 'start', color: 'text.secondary', my: -0.75, ml: -0.5 }}
      >
        More settings
      </Button>
      {open && children}
    </>
  );
}
