import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useEffect, useRef } from 'react';
import { dismiss, useNotices, type Notice } from '../store/notices';
import { useRoute } from './routes';

const BRIEF_NOTICE_MS = 4000;

// What was noted on opening a project means nothing outside it.
useRoute.subscribe((route, before) => {
  if (route.projectId || !before.projectId) return;
  for (const { id, severity, details } of useNotices.getState().notices)
    if (severity === 'info' && details) dismiss(id);
});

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
      sx={{
        boxShadow: 6,
        overflowWrap: 'anywhere',
        // News can wait until a dialog is answered; a failure may be about that dialog.
        ...(severity === 'info' && { 'body:has([role=dialog]) &': { display: 'none' } }),
      }}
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
  const stack = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!stack.current) return;
    // Screens leave this much room at their foot, so that nothing stays covered.
    const observer = new ResizeObserver(([entry]) =>
      document.body.style.setProperty('--notices-height', `${entry?.contentRect.height}px`),
    );
    observer.observe(stack.current);
    return () => observer.disconnect();
  }, []);
  return (
    <Stack
      ref={stack}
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
