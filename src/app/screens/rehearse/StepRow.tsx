import ChatBubbleOutlineRounded from '@mui/icons-material/ChatBubbleOutlineRounded';
import ExpandMoreRounded from '@mui/icons-material/ExpandMoreRounded';
import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { plural } from '../../../base/text';
import type { Step } from '../../../rehearsal/lifecycle/timeline';
import { SafeHtml } from '../../ui/wizard/SafeHtml';
import { FindingLine } from './FindingLine';
import { OutcomeIcon } from './Outcome';
import { StepDetails } from './StepDetails';

const ROW = {
  position: 'relative',
  pl: 4,
  pb: 0.5,
  // The thread that joins the marks.
  '&:not(:last-child)::before': {
    content: '""',
    position: 'absolute',
    left: 9,
    top: 25,
    bottom: -5,
    width: 2,
    bgcolor: 'divider',
  },
  '& > svg': { position: 'absolute', left: 2, top: 7 },
};
const HEAD = {
  display: 'flex',
  width: '100%',
  py: 0.5,
  gap: 1,
  alignItems: 'center',
  textAlign: 'left',
  font: 'inherit',
  borderRadius: 0.5,
};
const FAINT = { color: 'text.secondary', overflowWrap: 'anywhere' };

function factsOf({ script, changes }: Step, showsVersion: boolean): string {
  const count = changes.reduce((sum, { inside = 0 }) => sum + 1 + inside, 0);
  const facts = [
    script && showsVersion && `from ${script.version}`,
    count > 0 && plural(count, 'change'),
    script && `as ${script.user}`,
    script && `exit ${script.exitCode}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

export function StepRow({ step, showsVersion }: { step: Step; showsVersion: boolean }) {
  const { kind, name, title, outcome, script, effects, findings, doubts, changes } = step;
  const [isOpen, setOpen] = useState(false);
  const hasDetails = Boolean(script) || changes.length > 0 || doubts.length > 1;
  const skipped = [...new Set(script?.notRun.map(({ program }) => program))];
  const head = (
    <>
      <Box
        component="span"
        sx={{
          flex: 1,
          display: 'flex',
          flexWrap: 'wrap',
          columnGap: 1,
          alignItems: 'baseline',
          minWidth: 0,
        }}
      >
        <Typography component="span" sx={{ fontWeight: 540 }}>
          {title}
        </Typography>
        <Typography component="span" variant="body2" sx={{ ...FAINT, flexGrow: 1 }}>
          {kind !== 'dsm' && kind !== 'check' && <code>{name}</code>}
        </Typography>
        <Typography component="span" variant="body2" sx={FAINT}>
          {factsOf(step, showsVersion)}
        </Typography>
      </Box>
      <ExpandMoreRounded
        fontSize="small"
        sx={{
          color: 'text.secondary',
          rotate: isOpen ? '180deg' : '0deg',
          visibility: hasDetails ? 'visible' : 'hidden',
        }}
      />
    </>
  );
  return (
    <Box component="li" aria-label={name} sx={ROW}>
      <OutcomeIcon outcome={outcome} size={16} />
      {hasDetails ? (
        <ButtonBase aria-expanded={isOpen} onClick={() => setOpen(!isOpen)} sx={HEAD}>
          {head}
        </ButtonBase>
      ) : (
        <Box sx={HEAD}>{head}</Box>
      )}
      <Stack sx={{ gap: 0.5, '&:not(:empty)': { pb: 0.5 } }}>
        {effects.length > 0 && (
          <Typography variant="body2" sx={{ ...FAINT, whiteSpace: 'pre-line' }}>
            {effects.join('\n')}
          </Typography>
        )}
        {script?.message && (
          <Stack direction="row" sx={{ gap: 1, p: 1.25, borderRadius: 1, bgcolor: 'action.hover' }}>
            <ChatBubbleOutlineRounded sx={{ fontSize: 16, mt: 0.25, color: 'text.secondary' }} />
            <Typography
              variant="body2"
              component="div"
              sx={{
                whiteSpace: 'pre-line',
                overflowWrap: 'anywhere',
                minWidth: 0,
                maxHeight: 200,
                overflow: 'auto',
              }}
            >
              <b>DSM shows: </b>
              <SafeHtml html={script.message} />
            </Typography>
          </Stack>
        )}
        {findings.map((finding) => (
          <FindingLine key={finding.text} finding={finding} />
        ))}
        {outcome === 'unknown' && !isOpen && (
          <Typography variant="body2" sx={{ ...FAINT, fontStyle: 'italic' }}>
            {skipped.length > 0 ? `Not run: ${skipped.join(', ')}.` : doubts[0]?.text}
          </Typography>
        )}
        {isOpen && <StepDetails step={step} />}
      </Stack>
    </Box>
  );
}
