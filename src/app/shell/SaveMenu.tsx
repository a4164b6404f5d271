import SaveOutlined from '@mui/icons-material/SaveOutlined';
import ListItemText from '@mui/material/ListItemText';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { useSaveState } from '../store/autosave';
import { useFolderLink } from '../store/folder-link';
import { useLastExport } from '../store/project-files';
import { useProject } from '../store/project-store';
import { IconAction } from '../ui/IconAction';
import { ACTIONS, type Action } from './actions';

const WAYS_TO_SAVE: [Action, string][] = [
  [ACTIONS.save, 'One file to keep, share or build from the command line'],
  [ACTIONS.keepInFolder, 'Every edit is written there; suits git'],
  [ACTIONS.leaveFolder, 'The folder stays as it is now'],
];

/** Where the open project is kept, and whether the browser has the only copy. */
export function SaveStatus() {
  const status = useSaveState((state) => state.status);
  const { handle, trouble } = useFolderLink();
  const exported = useLastExport(({ project }) => project);
  const isExported = useProject((project) => project === exported);

  let words = isExported ? 'Saved here and as a file' : 'Saved only in this browser';
  if (handle && !trouble) words = `Saved in the folder "${handle.name}"`;
  if (status !== 'saved') words = status === 'saving' ? 'Saving…' : 'Not saved';
  return (
    <Typography
      noWrap
      data-testid="save-status"
      sx={{ fontSize: 11.5, lineHeight: 1.25, color: 'text.secondary' }}
    >
      {words}
    </Typography>
  );
}

export function SaveMenu() {
  const [anchor, setAnchor] = useState<HTMLElement>();
  const close = () => setAnchor(undefined);
  return (
    <>
      <IconAction
        label="Save the project"
        Icon={SaveOutlined}
        aria-haspopup="menu"
        onClick={(event) => setAnchor(event.currentTarget)}
      />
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
