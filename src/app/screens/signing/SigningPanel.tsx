import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Divider from '@mui/material/Divider';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useEffect, useState } from 'react';
import { messageOf } from '../../../base/errors';
import { signingStatus } from '../../../build/signing/status';
import {
  SYNOLOGY_TIMESTAMP_URL,
  timestampRequestOf,
  timestampWarning,
} from '../../../build/signing/timestamp';
import type { Spk } from '../../../build/spk';
import { runJob } from '../../store/jobs';
import { notify } from '../../store/notices';
import { findRelay, relaySignature } from './relay';
import { TimestampByHand } from './TimestampByHand';
import { WhatDsmDoes } from './WhatDsmDoes';
import { inSigningWorker } from './worker-bridge';

interface Props {
  spks: readonly Spk[];
  /** Gets a package that replaces the one of the same file name. */
  onTimestamped: (spk: Spk) => Promise<void>;
}

/** Both ways to have signed packages timestamped. Nothing is sent until the user asks. */
function Timestamping({ spks, onTimestamped }: Props) {
  const [relay, setRelay] = useState<{ url?: string }>();
  const [isByHand, setByHand] = useState(false);
  const [refusals, setRefusals] = useState<string[]>([]);
  useEffect(() => void findRelay().then((url) => setRelay({ url })), []);

  async function accept(reply: File, candidates: readonly Spk[]): Promise<void> {
    const { spk, timestamp } = await inSigningWorker((api) =>
      api.applyTimestamp(candidates, reply),
    );
    await onTimestamped(spk);
    const warning = timestampWarning(timestamp);
    if (warning) notify(warning, 'warning');
  }

  const throughRelay = () =>
    runJob('Getting timestamps', async ({ signal, onProgress }) => {
      for (const [index, spk] of spks.entries()) {
        onProgress({ label: spk.fileName, fraction: index / spks.length });
        await accept(await relaySignature(timestampRequestOf(spk) ?? '', signal), [spk]);
      }
    });

  // One wrong file does not stop the others.
  const fromFiles = (replies: File[]) =>
    runJob('Checking the replies', async () => {
      const reasons: string[] = [];
      for (const reply of replies)
        await accept(reply, spks).catch((error: unknown) => reasons.push(messageOf(error)));
      setRefusals(reasons);
    });

  if (!relay) return null;
  const url = relay.url ?? SYNOLOGY_TIMESTAMP_URL;
  return (
    <Stack sx={{ gap: 1.25 }}>
      <Divider sx={{ mb: 0.75 }} />
      <Typography variant="h3">Add timestamps</Typography>
      <Typography variant="body2" sx={{ color: 'text.secondary', overflowWrap: 'anywhere' }}>
        Only the signatures are sent, to {url}.{' '}
        {!relay.url && 'A web page cannot do that by itself, so it takes one command.'}
      </Typography>
      <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
        {relay.url && (
          <Button variant="outlined" onClick={() => void throughRelay()}>
            Get timestamps
          </Button>
        )}
        <Button
          variant={relay.url ? 'text' : 'outlined'}
          aria-expanded={isByHand}
          onClick={() => setByHand(!isByHand)}
        >
          Timestamp by hand
        </Button>
      </Stack>
      {isByHand && (
        <TimestampByHand spks={spks} url={url} onReplies={(files) => void fromFiles(files)} />
      )}
      {refusals.map((reason) => (
        <Alert key={reason} severity="error" sx={{ overflowWrap: 'anywhere' }}>
          {reason}
        </Alert>
      ))}
    </Stack>
  );
}

/** For a finished build: what DSM will do with its packages, and the timestamp step. */
export function SigningPanel({ spks, onTimestamped }: Props) {
  const kinds = new Map(
    spks.map((spk) => {
      const kind = { dsm: spk.target.dsm, status: signingStatus(spk) };
      return [`${kind.dsm} ${kind.status}`, kind];
    }),
  );
  const waiting = spks.filter(timestampRequestOf);
  return (
    <>
      {Array.from(kinds, ([id, kind]) => (
        <WhatDsmDoes key={id} {...kind} />
      ))}
      {waiting.length > 0 && <Timestamping spks={waiting} onTimestamped={onTimestamped} />}
    </>
  );
}
