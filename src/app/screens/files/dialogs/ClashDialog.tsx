import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import DialogActions from '@mui/material/DialogActions';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import { plural } from '../../../../base/text';
import type { OnClash } from '../../../../project/file-edits';
import { describePath } from '../../../../project/payload-paths';
import { closeDialog } from '../view-store';

const MAX_LISTED = 8;

interface Props {
  paths: readonly string[];
  onChoose: (choice: OnClash) => void;
}

export function ClashDialog({ paths, onChoose }: Props) {
  const choose = (choice: OnClash) => () => {
    closeDialog();
    onChoose(choice);
  };
  return (
    <Dialog open fullWidth maxWidth="xs" onClose={closeDialog}>
      <DialogTitle>
        {plural(paths.length, 'file')} {paths.length === 1 ? 'is' : 'are'} already there
      </DialogTitle>
      <DialogContent>
        <Box component="ul" sx={{ m: 0, pl: 2.5, overflowWrap: 'anywhere' }}>
          {paths.slice(0, MAX_LISTED).map((path) => (
            <li key={path}>{describePath(path)}</li>
          ))}
          {paths.length > MAX_LISTED && <li>{plural(paths.length - MAX_LISTED, 'other')}</li>}
        </Box>
      </DialogContent>
      <DialogActions sx={{ px: 3, pb: 2 }}>
        <Button onClick={closeDialog}>Cancel</Button>
        <Button onClick={choose('skip')}>Skip</Button>
        <Button variant="contained" autoFocus onClick={choose('replace')}>
          Replace
        </Button>
      </DialogActions>
    </Dialog>
  );
}
