import Inventory2Rounded from '@mui/icons-material/Inventory2Rounded';
import RedoRounded from '@mui/icons-material/RedoRounded';
import SaveAltRounded from '@mui/icons-material/SaveAltRounded';
import UndoRounded from '@mui/icons-material/UndoRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { displayNameOf } from '../../project/project';
import { useSaveState } from '../store/autosave';
import { useIcons } from '../store/icons';
import { useDocument, useProjectStore } from '../store/project-store';
import { IconAction } from '../ui/IconAction';
import { PngImage } from '../ui/PngImage';
import { ACTIONS, shortcutOf } from './actions';
import { ThemeToggle, TopBar } from './TopBar';

const SAVE_WORDS = {
  saved: 'Saved in this browser',
  saving: 'Saving…',
  failed: 'Not saved',
  conflict: 'Not saved',
};

export function Header() {
  const name = useDocument(displayNameOf);
  const icon = useIcons(({ icons }) => icons?.get(64));
  const status = useSaveState((state) => state.status);
  const toUndo = useProjectStore(({ past }) => past.at(-1)?.label);
  const toRedo = useProjectStore(({ future }) => future.at(-1)?.label);
  return (
    <TopBar>
      <Box sx={{ display: { xs: 'none', sm: 'flex' }, ml: { md: 2 } }}>
        <PngImage png={icon} size={30} />
      </Box>
      <Box sx={{ flex: 1, minWidth: 0 }}>
        <Typography noWrap sx={{ fontWeight: 620, lineHeight: 1.25 }}>
          {name}
        </Typography>
        <Typography
          noWrap
          data-testid="save-status"
          sx={{ fontSize: 11.5, lineHeight: 1.25, color: 'text.secondary' }}
        >
          {SAVE_WORDS[status]}
        </Typography>
      </Box>
      <IconAction
        label={`Undo ${toUndo ?? ''}`.trim()}
        Icon={UndoRounded}
        disabled={!toUndo}
        onClick={ACTIONS.undo.run}
      />
      <IconAction
        label={`Redo ${toRedo ?? ''}`.trim()}
        Icon={RedoRounded}
        disabled={!toRedo}
        onClick={ACTIONS.redo.run}
      />
      <IconAction
        label={ACTIONS.save.label}
        Icon={SaveAltRounded}
        onClick={() => void ACTIONS.save.run()}
      />
      <ThemeToggle />
      <Button
        variant="contained"
        title={shortcutOf(ACTIONS.build)}
        startIcon={<Inventory2Rounded />}
        onClick={ACTIONS.build.run}
        sx={{ ml: 0.5, flexShrink: 0 }}
      >
        {ACTIONS.build.label}
      </Button>
    </TopBar>
  );
}
