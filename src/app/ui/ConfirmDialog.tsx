import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import DialogActions from '@mui/material/DialogActions';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import type { FormEvent, ReactNode } from 'react';

interface Props {
  title: string;
  /** The words on the button that confirms. */
  action: string;
  refusal?: string;
  wide?: boolean;
  destructive?: boolean;
  onConfirm: () => unknown;
  onClose: () => void;
  children: ReactNode;
}

/** A small dialog that is also a form, so Enter confirms. Render it only while it is wanted. */
export function ConfirmDialog({
  title,
  action,
  refusal = 'Cancel',
  wide,
  destructive,
  onConfirm,
  onClose,
  children,
}: Props) {
  const submit = (event: FormEvent) => {
    event.preventDefault();
    onConfirm();
  };
  return (
    <Dialog open fullWidth maxWidth={wide ? 'sm' : 'xs'} onClose={onClose}>
      <form onSubmit={submit} noValidate>
        <DialogTitle sx={{ overflowWrap: 'anywhere' }}>{title}</DialogTitle>
        <DialogContent sx={{ display: 'grid', gap: 2 }}>{children}</DialogContent>
        <DialogActions sx={{ px: 3, pb: 2 }}>
          <Button onClick={onClose}>{refusal}</Button>
          <Button type="submit" variant="contained" color={destructive ? 'error' : 'primary'}>
            {action}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
