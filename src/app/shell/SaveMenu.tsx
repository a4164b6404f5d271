import ExpandMoreRounded from '@mui/icons-material/ExpandMoreRounded';
import ButtonBase from '@mui/material/ButtonBase';
import ListItemText from '@mui/material/ListItemText';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { useSaveState } from '../store/autosave';
import { useFolderLink } from '../store/folder-link';
import { useLastExport } from '../store/project-files';
import { useProject } from '../store/project-store';
import { ACTIONS, type Action } from './actions';

const WAYS_TO_SAVE: [Action, string][] = [
  [ACTIONS.save, 'One file to keep, share or build from the command line'],
  [ACTIONS.keepInFolder, 'Every edit is written there; suits git'],
  [ACTIONS.leaveFolder, 'The folder stays as it is now'],
];

function useSaveWords(): string {
  const status = useSaveState((state) => state.status);
  const { handle, trouble } = useFolderLink();
  const exported = useLastExport(({ project }) => project);
  const isExported = useProject((project) => project === exported);

  let words = isExported ? 'Saved here and as a file' : 'Saved only in this browser';
  if (handle && !trouble) words = `Saved in the folder "${handle.name}"`;
  if (status === 'saved') return words;
  return status === 'saving' ? 'Saving…' : 'Not saved';
}

/** Says where the open project is kept, and whether the browser has the only copy; offers other places. */
export function SaveMenu() {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const words = useSaveWords();
  const close = () => setAnchor(undefined);
  return (
    <>
      <ButtonBase
        data-testid="save-status"
        aria-haspopup="menu"
        onClick={(event) => setAnchor(event.currentTarget)}
        sx={{
          display: 'flex',
          maxWidth: '100%',
          color: 'text.secondary',
          borderRadius: 0.5,
          '&:hover': { color: 'text.primary' },
        }}
      >
        <Typography component="span" noWrap sx={{ fontSize: 11.5, lineHeight: 1.4 }}>
          {words}
        </Typography>
        <ExpandMoreRounded sx={{ fontSize: 15 }} />
      </ButtonBase>
      <Menu open={!!anchor} anchorEl={anchor} onClose={close}>
        {WAYS_TO_SAVE.filter(([{ isOffered }]) => isOffered?.() !== false).map(
          ([{ label, run }, help]) => (
            <MenuItem
              key={label}
              sx={{ whiteSpace: 'normal' }}
              onClick={() => {
                close();
                run();
              }}
            >
              <ListItemText primary={label} secondary={help} />
            </MenuItem>
          ),
        )}
      </Menu>
    </>
  );
}
