import AddRounded from '@mui/icons-material/AddRounded';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import type { PrivateKeyFile } from '../../../build/signing/key-info';
import { runJob } from '../../store/jobs';
import { notify } from '../../store/notices';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import type { Dropped } from '../../ui/dropped';
import { DropZone } from '../../ui/DropZone';
import { TextInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';
import { PickButton } from '../../ui/PickButton';
import { addKey } from './key-store';
import { NewKeyDialog } from './NewKeyDialog';
import { PassphraseDialog } from './PassphraseDialog';
import { inSigningWorker } from './worker-bridge';

function PasteDialog({ onFile, onClose }: { onFile: (file: File) => void; onClose: () => void }) {
  const [text, setText] = useState('');
  function confirm() {
    onClose();
    onFile(new File([text], 'The pasted text'));
  }
  return (
    <ConfirmDialog title="Paste a key" action="Import" onConfirm={confirm} onClose={onClose}>
      <TextInput
        label="Private key"
        placeholder="-----BEGIN PGP PRIVATE KEY BLOCK-----"
        rows={6}
        monospace
        autoFocus
        value={text}
        onChange={setText}
      />
    </ConfirmDialog>
  );
}

export function AddKeyPanel({ isFirst }: { isFirst: boolean }) {
  const [dialog, setDialog] = useState<'new' | 'paste'>();
  const [locked, setLocked] = useState<PrivateKeyFile>();
  const close = () => setDialog(undefined);

  const importFile = (file: File) =>
    void runJob('Reading the key', async ({ signal }) => {
      const imported = await inSigningWorker((api) => api.importKey(file), signal);
      if (imported.hasPassphrase) setLocked(imported);
      else await addKey(imported);
    });
  function take([first, ...others]: Dropped[]) {
    if (first?.file && others.length === 0) importFile(first.file);
    else notify('Drop one file: the one with your private key.', 'error');
  }

  return (
    <Panel
      title={isFirst ? 'Your key' : 'Another key'}
      help={isFirst && 'Without one, packages are built unsigned. A key never leaves this browser.'}
    >
      <DropZone label="Drop a private key" onFiles={take}>
        <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap', justifyContent: 'center' }}>
          <Button
            data-field="signing.new"
            variant={isFirst ? 'contained' : 'outlined'}
            startIcon={<AddRounded />}
            onClick={() => setDialog('new')}
          >
            Make a key
          </Button>
          <PickButton data-field="signing.import" variant="outlined" onPick={take}>
            Import a key
          </PickButton>
          <Button onClick={() => setDialog('paste')}>Paste a key</Button>
        </Stack>
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          Or drop a backup here, or what <code>gpg --export-secret-keys</code> wrote.
        </Typography>
      </DropZone>
      {dialog === 'new' && <NewKeyDialog onClose={close} />}
      {dialog === 'paste' && <PasteDialog onFile={importFile} onClose={close} />}
      {locked && (
        <PassphraseDialog
          title="Import the key"
          action="Import"
          asks="existing"
          onPassphrase={(passphrase) => addKey(locked, { passphrase })}
          onClose={() => setLocked(undefined)}
        >
          The key of {locked.info.owner} has a passphrase.
        </PassphraseDialog>
      )}
    </Panel>
  );
}
