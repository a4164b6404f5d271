import Inventory2Outlined from '@mui/icons-material/Inventory2Outlined';
import RedoRounded from '@mui/icons-material/RedoRounded';
import SaveOutlined from '@mui/icons-material/SaveOutlined';
import SearchRounded from '@mui/icons-material/SearchRounded';
import UndoRounded from '@mui/icons-material/UndoRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { displayNameOf } from '../../project/project';
import { useIcons } from '../store/icons';
import { useDocument, useProjectStore } from '../store/project-store';
import { IconAction } from '../ui/IconAction';
import { PngImage } from '../ui/PngImage';
import { ACTIONS, shortcutOf } from './actions';
import { SaveMenu } from './SaveMenu';
import { ThemeToggle, TopBar } from './TopBar';

export function Header() {
  const name = useDocument(displayNameOf);
  const icon = useIcons(({ icons }) => icons?.get(64));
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
        <SaveMenu />
      </Box>
      <Button
        color="inherit"
        aria-label={`${ACTIONS.search.label} ${shortcutOf(ACTIONS.search)}`}
        onClick={ACTIONS.search.run}
        sx={{
          minWidth: 0,
          gap: 1,
          px: { xs: 0.625, md: 1.25 },
          py: 0.5,
          color: 'text.secondary',
          fontWeight: 400,
          bgcolor: { md: 'background.default' },
        }}
      >
        <SearchRounded fontSize="small" />
        <Box
          component="span"
          sx={{ display: { xs: 'none', md: 'flex' }, gap: 5, alignItems: 'baseline' }}
        >
          {ACTIONS.search.label} <kbd>{shortcutOf(ACTIONS.search)}</kbd>
        </Box>
      </Button>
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
      {/* On a phone the name needs the room; the menu under it saves too. */}
      <IconAction
        sx={{ display: { xs: 'none', sm: 'inline-flex' } }}
        label={ACTIONS.save.label}
        Icon={SaveOutlined}
        onClick={() => void ACTIONS.save.run()}
      />
      <ThemeToggle />
      <Button
        variant="contained"
        title={shortcutOf(ACTIONS.build)}
        startIcon={<Inventory2Outlined />}
        onClick={ACTIONS.build.run}
        sx={{
          ml: 0.5,
          flexShrink: 0,
          '& .MuiButton-startIcon': { display: { xs: 'none', sm: 'inherit' } },
        }}
      >
        {ACTIONS.build.label}
      </Button>
    </TopBar>
  );
}
