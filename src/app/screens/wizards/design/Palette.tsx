import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { memo } from 'react';
import { flushSync } from 'react-dom';
import type { WizardKind } from '../../../../dsm/wizard/files';
import { append, countUnder } from '../edits';
import { useView } from '../view';
import { BASIC_OFFERS, READY_OFFERS, type Offer } from './catalogue';
import { openerId } from './RowHeader';

function add({ item }: Offer): void {
  const { kind, selected } = useView.getState();
  const [steps, step = 0] = [countUnder([]), selected[0]];
  if (steps > 0) return append([Math.min(step, steps - 1)], item);
  append([], { step_title: kind === 'uninstall' ? 'Before you go' : 'Settings', items: [item] });
  useView.setState({ selected: [0, 0] });
}

/** The keyboard goes on from the new item, whose form is open. */
function addAndFocus(offer: Offer): void {
  flushSync(() => add(offer));
  document.getElementById(openerId(useView.getState().selected))?.focus({ preventScroll: true });
}

const TILE = {
  justifyContent: 'flex-start',
  px: 1.25,
  py: 0.75,
  borderColor: 'divider',
  color: 'text.primary',
  fontWeight: 500,
  whiteSpace: 'nowrap',
  '& svg': { color: 'primary.main' },
  '&:hover': { borderColor: 'primary.main' },
};

/** Everything that can be added to a step, one click each. With no step yet, it makes the first. */
export const Palette = memo(function Palette({ kind }: { kind: WizardKind }) {
  const groups = {
    'Add a ready field': READY_OFFERS.filter(({ only = kind }) => only === kind),
    'Or make your own': BASIC_OFFERS,
  };
  return Object.entries(groups).map(([title, offers]) => (
    <div key={title} role="group" aria-label={title}>
      <Typography variant="body2" sx={{ mb: 0.75, color: 'text.secondary', fontWeight: 560 }}>
        {title}
      </Typography>
      <Box
        sx={{
          display: 'grid',
          gap: 0.75,
          gridTemplateColumns: 'repeat(auto-fill, minmax(148px, 1fr))',
        }}
      >
        {offers.map((offer) => (
          <Button
            key={offer.name}
            size="small"
            variant="outlined"
            aria-label={`Add: ${offer.name}`}
            startIcon={<offer.Icon />}
            onClick={() => addAndFocus(offer)}
            sx={TILE}
          >
            {offer.name}
          </Button>
        ))}
      </Box>
    </div>
  ));
});
