import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import DialogActions from '@mui/material/DialogActions';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import LinearProgress from '@mui/material/LinearProgress';
import Typography from '@mui/material/Typography';
import { useEffect, useState } from 'react';
import { useJobs } from '../store/jobs';
import { ConfirmDialog } from '../ui/ConfirmDialog';

// A dialog for a quicker job would only flash.
const SHOW_AFTER_MS = 300;

export function JobDialog() {
  const job = useJobs(({ jobs }) => jobs[0]);
  const question = useJobs((state) => state.question);
  const cancel = job?.cancel;
  const [slowJob, setSlowJob] = useState<unknown>();
  useEffect(() => {
    const timer = setTimeout(() => setSlowJob(() => cancel), SHOW_AFTER_MS);
    return () => clearTimeout(timer);
  }, [cancel]);
  if (question) {
    const { title, text, yes, no, answer } = question;
    return (
      <ConfirmDialog
        title={title}
        action={yes}
        refusal={no}
        onConfirm={() => answer(true)}
        onClose={() => answer(false)}
      >
        {text}
      </ConfirmDialog>
    );
  }
  if (!job || slowJob !== cancel) return null;

  const fraction = job.progress?.fraction;
  return (
    <Dialog open fullWidth maxWidth="xs">
      <DialogTitle>{job.title}</DialogTitle>
      <DialogContent>
        <LinearProgress
          aria-label={job.title}
          {...(fraction !== undefined && {
            variant: 'determinate',
            value: Math.min(fraction, 1) * 100,
          })}
        />
        <Typography
          variant="body2"
          noWrap
          sx={{ mt: 1, minHeight: '1.5em', color: 'text.secondary' }}
        >
          {job.progress?.label}
        </Typography>
      </DialogContent>
      <DialogActions>
        <Button onClick={cancel}>Cancel</Button>
      </DialogActions>
    </Dialog>
  );
}
