import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { shellQuote } from '../../../base/text';
import { notRunWords, type FileChange, type Step } from '../../../rehearsal/lifecycle/timeline';
import { PlaceLink } from './FindingLine';
import { useRehearsal } from './rehearsal-store';

const MAX_DOUBTS = 4;
const CHANGE_COLOURS = { added: 'success.main', changed: 'warning.main', removed: 'error.main' };

function Part({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Box role="group" aria-label={title} sx={{ typography: 'body2', overflowWrap: 'anywhere' }}>
      <Typography variant="h3" sx={{ fontSize: '0.8rem', mb: 0.25 }}>
        {title}
      </Typography>
      {children}
    </Box>
  );
}

function Listing({ text }: { text: string }) {
  return (
    <Box
      component="pre"
      tabIndex={0}
      sx={{ m: 0, maxHeight: 240, overflowY: 'auto', whiteSpace: 'pre-wrap' }}
    >
      {text}
    </Box>
  );
}

function ChangeLine({ change, path, inside }: FileChange) {
  return (
    <Stack direction="row" sx={{ alignItems: 'baseline' }}>
      <Box component="span" sx={{ flex: '0 0 68px', color: CHANGE_COLOURS[change] }}>
        {change}
      </Box>
      <span>
        {change === 'removed' ? (
          <code>{path}</code>
        ) : (
          <Link
            component="button"
            underline="hover"
            onClick={() => useRehearsal.setState({ path })}
            sx={{ font: 'inherit', textAlign: 'left', verticalAlign: 'baseline', minHeight: 24 }}
          >
            <code>{path}</code>
          </Link>
        )}
        {inside && ` and ${inside.toLocaleString('en')} inside`}
      </span>
    </Stack>
  );
}

export function StepDetails({ step: { script, doubts, changes } }: { step: Step }) {
  const variables = Object.entries(script?.environment ?? {});
  return (
    <Stack sx={{ gap: 1.5, p: 1.5, borderRadius: 1, bgcolor: 'background.default' }}>
      {script && script.notRun.length > 0 && (
        <Part title="Not run">
          {script.notRun.map((call, index) => (
            <div key={index}>
              <code>{call.words.map(shellQuote).join(' ')}</code> ({notRunWords(call)})
              <PlaceLink at={call.at} />
            </div>
          ))}
        </Part>
      )}
      {doubts.length > 0 && (
        <Part title="Why a NAS may differ">
          <Box component="ul" sx={{ m: 0, pl: 2.25 }}>
            {doubts.slice(0, MAX_DOUBTS).map(({ text }) => (
              <li key={text}>{text}</li>
            ))}
          </Box>
          {doubts.length > MAX_DOUBTS && `and ${doubts.length - MAX_DOUBTS} more`}
        </Part>
      )}
      {script && (
        <Part title="Output">{script.stdout ? <Listing text={script.stdout} /> : 'None.'}</Part>
      )}
      {script?.stderr && (
        <Part title="Error output">
          <Listing text={script.stderr} />
        </Part>
      )}
      {changes.length > 0 && (
        <Part title="Files">
          {changes.map((change) => (
            <ChangeLine key={change.path} {...change} />
          ))}
        </Part>
      )}
      {script && (
        <Box component="details" sx={{ typography: 'body2', overflowWrap: 'anywhere' }}>
          <Box component="summary" sx={{ fontWeight: 620, fontSize: '0.8rem', cursor: 'pointer' }}>
            Environment
          </Box>
          <Listing
            text={variables.map(([name, value]) => `${name}=${shellQuote(value)}`).join('\n')}
          />
        </Box>
      )}
    </Stack>
  );
}
