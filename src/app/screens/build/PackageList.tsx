import DownloadRounded from '@mui/icons-material/DownloadRounded';
import ExpandMoreRounded from '@mui/icons-material/ExpandMoreRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import ButtonBase from '@mui/material/ButtonBase';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { formatSize } from '../../../base/bytes';
import { CHECKSUMS_FILE } from '../../../build/checksums';
import { spkSize, type Spk } from '../../../build/spk';
import { cpuLabel } from '../../../dsm/platforms/cpus';
import { targetId } from '../../../dsm/target';
import { IconAction } from '../../ui/IconAction';
import { Panel } from '../../ui/Panel';
import { SigningChip } from '../signing/SigningChip';
import type { BuildResult } from './build-store';
import { downloadChecksums, downloadPackage } from './downloads';
import { PackageContents } from './PackageContents';

const SUMMARY = {
  flex: 1,
  minWidth: 0,
  py: 1,
  gap: 1.5,
  justifyContent: 'start',
  textAlign: 'left',
  borderRadius: 1,
};

function PackageRow({ result, spk }: { result: BuildResult; spk: Spk }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <Box component="li" sx={{ borderTop: 1, borderColor: 'divider' }}>
      <Box sx={{ display: 'flex', gap: 1.5, alignItems: 'center' }}>
        <ButtonBase
          disableRipple
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
          sx={SUMMARY}
        >
          <ExpandMoreRounded fontSize="small" sx={{ rotate: isOpen ? '0deg' : '-90deg' }} />
          <Box component="span" sx={{ minWidth: 0 }}>
            <Typography component="span" sx={{ display: 'block', fontWeight: 560 }}>
              {cpuLabel(spk.target.cpu)}, DSM {spk.target.dsm}
            </Typography>
            <Typography
              component="span"
              variant="body2"
              sx={{ display: 'block', color: 'text.secondary', overflowWrap: 'anywhere' }}
            >
              {spk.fileName}
            </Typography>
          </Box>
        </ButtonBase>
        <Box
          sx={{
            display: 'flex',
            flexDirection: { xs: 'column', sm: 'row' },
            alignItems: { xs: 'end', sm: 'center' },
          }}
        >
          <SigningChip spk={spk} />
          <Typography variant="body2" sx={{ minWidth: 76, textAlign: 'right' }}>
            {formatSize(spkSize(spk))}
          </Typography>
        </Box>
        <IconAction
          label={`Download ${spk.fileName}`}
          Icon={DownloadRounded}
          color="primary"
          onClick={() => downloadPackage(result, spk)}
        />
      </Box>
      {isOpen && <PackageContents result={result} spk={spk} />}
    </Box>
  );
}

export function PackageList({ result }: { result: BuildResult }) {
  const checksums = (
    <Button
      size="small"
      aria-label={`Download ${CHECKSUMS_FILE}`}
      startIcon={<DownloadRounded />}
      onClick={() => void downloadChecksums(result)}
    >
      {CHECKSUMS_FILE}
    </Button>
  );
  return (
    <Panel
      title="Packages"
      help="Download gives all in one zip. On the NAS, open Package Center, choose Manual Install, and pick the .spk for its CPU and DSM."
      actions={checksums}
    >
      <Box component="ul" sx={{ m: 0, mb: -1.5, p: 0, listStyle: 'none' }}>
        {result.packages.map((spk) => (
          <PackageRow key={targetId(spk.target)} result={result} spk={spk} />
        ))}
      </Box>
    </Panel>
  );
}
