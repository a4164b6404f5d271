import GppGoodOutlined from '@mui/icons-material/GppGoodOutlined';
import GppMaybeOutlined from '@mui/icons-material/GppMaybeOutlined';
import ShieldOutlined from '@mui/icons-material/ShieldOutlined';
import Chip from '@mui/material/Chip';
import { signingStatus, STATUS_LABELS, type SigningStatus } from '../../../build/signing/status';
import type { Spk } from '../../../build/spk';

const LOOKS = {
  unsigned: { color: 'default', icon: <ShieldOutlined /> },
  signed: { color: 'info', icon: <GppMaybeOutlined /> },
  timestamped: { color: 'success', icon: <GppGoodOutlined /> },
} as const;

export function StatusChip({ status }: { status: SigningStatus }) {
  return <Chip variant="outlined" label={STATUS_LABELS[status]} {...LOOKS[status]} />;
}

export function SigningChip({ spk }: { spk: Spk }) {
  return <StatusChip status={signingStatus(spk)} />;
}
