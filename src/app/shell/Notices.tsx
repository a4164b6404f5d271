import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useEffect } from 'react';
import { dismiss, useNotices, type Notice } from '../store/notices';

const BRIEF_NOTICE_MS = 4000;

function NoticeCard({ id, severity, message, details, action }: Notice) {
  useEffect(() => {
    if (severity !== 'success') return;
    const timer = setTimeout(() => dismiss(id), BRIEF_NOTICE_MS);
    return () => clearTimeout(timer);
  }, [id, severity]);

  return (
    <Alert
      severity={severity}
      onClose={() => dismiss(id)}
      sx={{ boxShadow: 6, overflowWrap: 'anywhere' }}
    >
      {message}
      {details && details.length > 0 && (
        <Box
          component="ul"
          tabIndex={0}
          sx={{ m: 0, mt: 0.5, pl: 2, maxHeight: '30dvh', overflowY: 'auto' }}
        >
          {details.map((detail, index) => (
            <li key={index}>{detail}</li>
          ))}
        </Box>
      )}
      {action && (
        <Button
          size="small"
          variant="outlined"
          color="inherit"
          sx={{ display: 'flex', mt: 1 }}
          onClick={() => {
            dismiss(id);
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
    </Alert>
  );
}

export function Notices() {
  const { notices } = useNotices();
  return (
    <Stack
      sx={{
        position: 'fixed',
        bottom: 16,
        right: 16,
        gap: 1,
        width: 'min(460px, 100vw - 32px)',
        zIndex: 'snackbar',
      }}
    >
      {notices.map((notice) => (
        <NoticeCard key={notice.id} {...notice} />
      ))}
    </Stack>
  );
}
