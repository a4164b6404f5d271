import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { memo, useEffect, useRef } from 'react';
import { ANSWERS_REACH, type WizardKind } from '../../../../dsm/wizard/files';
import type { WizardDialog } from '../../../../rehearsal/wizard/dialog';
import { partState, shownPage } from '../../../../rehearsal/wizard/dialog-state';
import { shellQuote } from '../../../../base/text';
import { Panel } from '../../../ui/Panel';
import { scrollWithin } from '../../../ui/wizard/scroll-within';
import { useDialogState } from '../../../ui/wizard/use-wizard-dialog';

const LINES = {
  position: 'relative',
  m: 0,
  mt: -1,
  maxHeight: 240,
  overflow: 'auto',
  fontSize: 12.5,
  lineHeight: 1.7,
  whiteSpace: 'pre-wrap',
  overflowWrap: 'anywhere',
  '& b': { color: 'primary.main', fontWeight: 400 },
  '& [data-here] b': { fontWeight: 700 },
  '& small': { color: 'text.secondary' },
};

interface LineProps {
  name: string;
  value: string;
  disabled: boolean;
  isHere: boolean;
}

const Line = memo(function Line({ name, value, disabled, isHere }: LineProps) {
  return (
    <div data-here={isHere || undefined}>
      <b>{name}</b>={shellQuote(value)}
      {disabled && <small> # disabled, so it may be unset</small>}
    </div>
  );
});

/** The variables that scripts will receive, and what the author's code has logged. */
export const Answers = memo(function Answers({
  dialog,
  kind,
}: {
  dialog: WizardDialog;
  kind: WizardKind;
}) {
  const state = useDialogState(dialog);
  const here = shownPage(state)?.index;
  const lines = useRef<HTMLPreElement>(null);
  useEffect(() => {
    scrollWithin(lines.current, '[data-here]:not(:has(+ [data-here]))');
    scrollWithin(lines.current, '[data-here]');
  }, [here]);
  const keyed = state.pages.flatMap(({ fields }) => fields).filter(({ field }) => field.key);
  return (
    // Last in the column, below anything that a dynamic wizard has to say.
    <Stack sx={{ gap: 2, order: 1 }}>
      {' '}
      <Panel
        title="What your scripts get"
        help={`In ${ANSWERS_REACH[kind].join(', ')}. Always put them in quotes.`}
      >
        {keyed.length === 0 ? (
          <Typography variant="body2" sx={{ mt: -1, color: 'text.secondary' }}>
            Each answer will show here, as a variable.
          </Typography>
        ) : (
          <Box
            ref={lines}
            component="pre"
            role="group"
            aria-label="Variables"
            tabIndex={0}
            sx={LINES}
          >
            {keyed.map((part) => {
              const { value, disabled } = partState(state, part);
              return (
                <Line
                  key={part.id}
                  name={part.field.key ?? ''}
                  {...{ value, disabled }}
                  isHere={part.at[0] === here}
                />
              );
            })}
          </Box>
        )}
      </Panel>
      {state.logs.length > 0 && (
        <Panel title="Console">
          <Box component="pre" tabIndex={0} sx={LINES}>
            {state.logs.join('\n')}
          </Box>
        </Panel>
      )}
    </Stack>
  );
});
