import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { whatDsmDoes, type SigningStatus } from '../../../build/signing/status';
import type { DsmMajor } from '../../../dsm/target';
import { StatusChip } from './SigningChip';

export function WhatDsmDoes({ dsm, status }: { dsm: DsmMajor; status: SigningStatus }) {
  return (
    <Stack sx={{ gap: 0.5 }}>
      <Stack direction="row" sx={{ gap: 1, alignItems: 'center' }}>
        <Typography variant="h3">DSM {dsm}</Typography>
        <StatusChip status={status} />
      </Stack>
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        {whatDsmDoes(status, dsm)}
      </Typography>
    </Stack>
  );
}
