import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import DialogActions from '@mui/material/DialogActions';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import { useState } from 'react';
import { plural } from '../../../../base/text';
import { nextBuild } from '../../../../dsm/versions';
import type { OnClash } from '../../../../project/file-edits';
import { differsByDsm, setInfoValue } from '../../../../project/info-edits';
import { describePath, splitPayloadPath } from '../../../../project/payload-paths';
import { programsIn } from '../../../../project/service/edits';
import { currentProject, editDocument } from '../../../store/project-store';
import { SwitchInput } from '../../../ui/inputs';
import { closeDialog } from '../view-store';

const MAX_LISTED = 8;

interface Props {
  paths: readonly string[];
  onChoose: (choice: OnClash) => void;
}

/** Replacing a program most often means a new release, and that needs a higher version. */
function versionToOffer(paths: readonly string[]): string | undefined {
  const project = currentProject();
  const { version } = project.document.info;
  if (!version || differsByDsm(project.document, 'version')) return undefined;
  const programs = new Set(programsIn(project));
  const hasProgram = paths.some((path) => programs.has(splitPayloadPath(path).inside));
  return hasProgram ? nextBuild(version) : undefined;
}

export function ClashDialog({ paths, onChoose }: Props) {
  const [version] = useState(() => versionToOffer(paths));
  const [raises, setRaises] = useState(false);
  const choose = (choice: OnClash) => () => {
    closeDialog();
    if (raises && choice === 'replace')
      editDocument('raise the version', (document) => setInfoValue(document, 'version', version));
    onChoose(choice);
  };
  return (
    <Dialog open fullWidth maxWidth="xs" onClose={closeDialog}>
      <DialogTitle>
        {plural(paths.length, 'file')} {paths.length === 1 ? 'is' : 'are'} already there
      </DialogTitle>
      <DialogContent sx={{ display: 'grid', gap: 2 }}>
        <Box component="ul" sx={{ m: 0, pl: 2.5, overflowWrap: 'anywhere' }}>
          {paths.slice(0, MAX_LISTED).map((path) => (
            <li key={path}>{describePath(path)}</li>
          ))}
          {paths.length > MAX_LISTED && <li>{plural(paths.length - MAX_LISTED, 'other')}</li>}
        </Box>
        {version && (
          <SwitchInput
            label={`Raise the version to ${version}`}
            help="A NAS offers an update only when the version is higher."
            value={raises}
            onChange={setRaises}
          />
        )}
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
