import PlayCircleOutlineRounded from '@mui/icons-material/PlayCircleOutlineRounded';
import TerminalRounded from '@mui/icons-material/TerminalRounded';
import WidgetsOutlined from '@mui/icons-material/WidgetsOutlined';
import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Typography from '@mui/material/Typography';
import { runModeOf, withRunMode } from '../../../project/service/edits';
import { editProject, useDocument } from '../../store/project-store';

// prettier-ignore
const MODES = [
  { mode: 'command', Icon: TerminalRounded, title: 'Command', summary: 'People run it themselves, over SSH.' },
  { mode: 'service', Icon: PlayCircleOutlineRounded, title: 'Background service', summary: 'DSM starts it, also after a reboot.' },
  { mode: 'other', Icon: WidgetsOutlined, title: 'Something else', summary: 'A website, containers or your own scripts.' },
] as const;

export function RunModes() {
  const current = useDocument(runModeOf);
  return (
    <Box
      role="group"
      aria-label="How it runs"
      data-field="service"
      sx={{
        display: 'grid',
        gap: 1.5,
        gridTemplateColumns: { sm: 'repeat(3, 1fr)' },
      }}
    >
      {MODES.map(({ mode, Icon, title, summary }) => (
        <ButtonBase
          key={mode}
          aria-pressed={mode === current}
          onClick={() =>
            mode !== current &&
            editProject('change how it runs', (project) => withRunMode(project, mode))
          }
          sx={{
            display: 'grid',
            alignContent: 'start',
            justifyContent: 'start',
            gap: 0.25,
            p: 2,
            textAlign: 'left',
            border: 1,
            borderRadius: 1.5,
            borderColor: 'divider',
            bgcolor: 'background.paper',
            color: 'text.secondary',
            '&:hover': { borderColor: 'primary.main' },
            '&[aria-pressed=true]': {
              borderColor: 'primary.main',
              color: 'primary.main',
              boxShadow: 'inset 0 0 0 1px',
            },
          }}
        >
          <Icon sx={{ mb: 0.5 }} />
          <Typography component="span" sx={{ fontWeight: 600, color: 'text.primary' }}>
            {title}
          </Typography>
          <Typography component="span" variant="body2" sx={{ color: 'text.secondary' }}>
            {summary}
          </Typography>
        </ButtonBase>
      ))}
    </Box>
  );
}
