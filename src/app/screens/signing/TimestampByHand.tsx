import DownloadRounded from '@mui/icons-material/DownloadRounded';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { timestampCommand, timestampRequestOf } from '../../../build/signing/timestamp';
import type { Spk } from '../../../build/spk';
import { download } from '../../ui/download';
import type { Dropped } from '../../ui/dropped';
import { DropZone } from '../../ui/DropZone';
import { GeneratedFile } from '../../ui/GeneratedFile';
import { PickButton } from '../../ui/PickButton';

interface Props {
  /** Signed, and not yet timestamped. */
  spks: readonly Spk[];
  url: string;
  onReplies: (replies: File[]) => void;
}

const signatureName = (spk: Spk) => `${spk.fileName}.asc`;

export function TimestampByHand({ spks, url, onReplies }: Props) {
  const take = (dropped: Dropped[]) => onReplies(dropped.flatMap(({ file }) => file ?? []));
  return (
    <Stack sx={{ gap: 1 }}>
      <Typography variant="body2">1. Save each signature.</Typography>
      <Stack sx={{ alignItems: 'start' }}>
        {spks.map((spk) => (
          <Button
            key={spk.fileName}
            size="small"
            startIcon={<DownloadRounded />}
            sx={{ textAlign: 'left', overflowWrap: 'anywhere' }}
            onClick={() => download(timestampRequestOf(spk) ?? '', signatureName(spk))}
          >
            {signatureName(spk)}
          </Button>
        ))}
      </Stack>
      <Typography variant="body2">
        2. Run this in the same folder. In PowerShell, start it with <code>curl.exe</code>.
      </Typography>
      <GeneratedFile name="command" text={timestampCommand(spks.map(signatureName), url)} />
      <Typography variant="body2" sx={{ mt: 1 }}>
        3. Add the <code>.reply.asc</code> files. Each is checked against what was sent.
      </Typography>
      <DropZone label="Drop the replies" onFiles={take} sx={{ p: 2 }}>
        <PickButton pick="files" variant="outlined" onPick={take}>
          Choose the replies
        </PickButton>
      </DropZone>
    </Stack>
  );
}
