import DeleteOutlineRounded from '@mui/icons-material/DeleteOutlineRounded';
import DownloadRounded from '@mui/icons-material/DownloadRounded';
import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { formatDay, formatFingerprint, type KeyInfo } from '../../../build/signing/key-info';
import { reportError } from '../../store/notices';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { CopyButton } from '../../ui/CopyButton';
import { download } from '../../ui/download';
import { IconAction } from '../../ui/IconAction';
import { SwitchInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';
import { chooseKey, keepKey, removeKey, stopKeeping, updateKey, type HeldKey } from './key-store';
import { PassphraseDialog, UnlockDialog } from './PassphraseDialog';
import { inSigningWorker } from './worker-bridge';

function fileName({ owner, fingerprint }: KeyInfo, kind: string): string {
  const words =
    owner
      .replace(/<.*/, '')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? [];
  return `${[...words.slice(0, 4), fingerprint.slice(-8), kind].join('-')}.asc`;
}

async function saveBackup(held: HeldKey, passphrase = ''): Promise<void> {
  const { file } = held;
  const saved = passphrase
    ? await inSigningWorker((api) => api.protectKey(file, passphrase))
    : file;
  download(saved.armoured, fileName(file.info, 'PRIVATE'));
  updateKey(held, { needsBackup: false });
}

export function KeyCard({ held, isActive }: { held: HeldKey; isActive: boolean }) {
  const [dialog, setDialog] = useState<'unlock' | 'keep' | 'backup' | 'remove'>();
  const onClose = () => setDialog(undefined);
  const { info, hasPassphrase } = held.file;
  const expiry = info.expires ? `expires ${formatDay(info.expires)}` : 'never expires';
  const backUp = () => (hasPassphrase ? void saveBackup(held) : setDialog('backup'));

  return (
    <Panel
      title={info.owner}
      help={`${info.algorithm}, made ${formatDay(info.created)}, ${expiry}`}
      actions={
        <IconAction
          label="Remove key"
          Icon={DeleteOutlineRounded}
          onClick={() => setDialog('remove')}
        />
      }
    >
      <Stack
        direction="row"
        sx={{
          gap: 1,
          alignItems: 'center',
          bgcolor: 'action.hover',
          borderRadius: 1,
          pl: 1.5,
          pr: 0.5,
          py: 0.5,
        }}
      >
        <Box component="code" sx={{ flex: 1, fontSize: 13 }}>
          {formatFingerprint(info.fingerprint)}
        </Box>
        <CopyButton text={info.fingerprint} label="Copy fingerprint" />
      </Stack>
      {info.warnings.map((warning) => (
        <Alert key={warning} severity="warning">
          {warning}
        </Alert>
      ))}
      {held.needsBackup && (
        <Alert severity="warning">
          Save a backup now. A lost key cannot be made again, and your users would have to trust a
          new one.
        </Alert>
      )}
      <SwitchInput
        label="Sign builds with this key"
        help={
          held.unlocked ? 'Applies to every project.' : 'It is locked, so it signs nothing yet.'
        }
        value={isActive}
        onChange={(isOn) => chooseKey(isOn ? info.fingerprint : undefined)}
      />
      <SwitchInput
        label="Keep in this browser"
        help={
          held.isKept
            ? 'Stored encrypted, apart from your projects.'
            : 'Otherwise it is forgotten when this tab closes.'
        }
        value={held.isKept}
        onChange={(isOn) => (isOn ? setDialog('keep') : void stopKeeping(held).catch(reportError))}
      />
      <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
        {!held.unlocked && (
          <Button variant="contained" onClick={() => setDialog('unlock')}>
            Unlock
          </Button>
        )}
        <Button
          variant={held.needsBackup ? 'contained' : 'outlined'}
          startIcon={<DownloadRounded />}
          onClick={backUp}
        >
          Save a backup
        </Button>
        <Button
          variant="outlined"
          startIcon={<DownloadRounded />}
          onClick={() => download(info.publicKey, fileName(info, 'public'))}
        >
          Save the public key
        </Button>
        {held.unlocked && hasPassphrase && (
          <Button onClick={() => updateKey(held, { unlocked: undefined })}>Lock</Button>
        )}
      </Stack>

      {dialog === 'unlock' && <UnlockDialog held={held} onClose={onClose} />}
      {dialog === 'keep' && (
        <PassphraseDialog
          title="Keep the key"
          action="Keep"
          asks={hasPassphrase ? 'existing' : 'new'}
          onPassphrase={(passphrase) => keepKey(held, passphrase)}
          onClose={onClose}
        >
          It is stored encrypted with {hasPassphrase ? 'its' : 'a new'} passphrase, which nobody can
          recover for you.
        </PassphraseDialog>
      )}
      {dialog === 'backup' && (
        <PassphraseDialog
          title="Save a backup"
          action="Save"
          asks="optional"
          onPassphrase={(passphrase) => saveBackup(held, passphrase)}
          onClose={onClose}
        >
          The file holds your private key. Without a passphrase, anyone who gets it can sign as you.
        </PassphraseDialog>
      )}
      {dialog === 'remove' && (
        <ConfirmDialog
          title="Remove this key?"
          action="Remove"
          destructive
          onConfirm={() => removeKey(held).catch(reportError)}
          onClose={onClose}
        >
          <Typography>Unless you have a backup, it will be lost for good.</Typography>
        </ConfirmDialog>
      )}
    </Panel>
  );
}
