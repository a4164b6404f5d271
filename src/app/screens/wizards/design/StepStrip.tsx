import { rectSortingStrategy } from '@dnd-kit/sortable';
import AddRounded from '@mui/icons-material/AddRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import ButtonBase from '@mui/material/ButtonBase';
import Stack from '@mui/material/Stack';
import { memo } from 'react';
import { flushSync } from 'react-dom';
import { plainWords } from '../../../../dsm/wizard/html';
import { textIn } from '../../../../dsm/wizard/texts';
import { append } from '../edits';
import { select } from '../view';
import { useEditor } from './editor';
import { openerId } from './RowHeader';
import { SortedList, useSorted } from './sorting';

/** With more steps than this, only the open one shows its title. */
const MAX_TITLED = 5;

interface TabProps {
  index: number;
  title: string;
  showsTitle: boolean;
  isOpen: boolean;
  hasFault: boolean;
}

const StepTab = memo(function StepTab({ index, title, showsTitle, isOpen, hasFault }: TabProps) {
  const { box, listeners } = useSorted(String(index));
  const badge = hasFault ? 'warning' : 'primary';
  return (
    <ButtonBase
      {...box}
      {...listeners}
      id={openerId([index])}
      disableRipple
      title={title}
      aria-label={`Step ${index + 1}: ${title}${hasFault ? ' (has a problem)' : ''}`}
      aria-current={isOpen && 'step'}
      onClick={() => select([index])}
      sx={{
        height: 34,
        px: 0.625,
        gap: 0.75,
        border: 1,
        borderRadius: 17,
        borderColor: isOpen ? 'primary.main' : 'divider',
        bgcolor: 'background.paper',
        font: 'inherit',
        fontSize: 13,
        fontWeight: 560,
        touchAction: 'pan-y',
        '&:hover': { borderColor: 'primary.main' },
      }}
    >
      <Box
        component="span"
        sx={{
          width: 22,
          lineHeight: '22px',
          borderRadius: '50%',
          fontSize: 12,
          ...(isOpen || hasFault
            ? { bgcolor: `${badge}.main`, color: 'background.paper' }
            : { bgcolor: 'action.selected' }),
        }}
      >
        {index + 1}
      </Box>{' '}
      {showsTitle && (
        <Box
          component="span"
          sx={{
            maxWidth: 130,
            pr: 0.75,
            overflow: 'hidden',
            textOverflow: 'ellipsis',
            whiteSpace: 'nowrap',
          }}
        >
          {title}
        </Box>
      )}
    </ButtonBase>
  );
});

function addStep(): void {
  flushSync(() => append([], { step_title: 'New step', items: [] }));
  const title = document.querySelector<HTMLInputElement>('[data-field$=".step_title"] input');
  title?.focus();
  title?.select();
}

export const AddStep = memo(function AddStep() {
  return (
    <Button size="small" startIcon={<AddRounded />} onClick={addStep}>
      Add a step
    </Button>
  );
});

export function StepStrip({ open }: { open: number }) {
  const { steps, faults, translating } = useEditor();
  return (
    <Stack
      role="group"
      aria-label="Steps"
      direction="row"
      sx={{ gap: 0.75, flexWrap: 'wrap', alignItems: 'center' }}
    >
      <SortedList parent={[]} count={steps.length} strategy={rectSortingStrategy}>
        {steps.map((step, index) => (
          <StepTab
            key={index}
            index={index}
            title={plainWords(textIn(step.step_title, translating)) || 'No title'}
            showsTitle={index === open || steps.length <= MAX_TITLED}
            isOpen={index === open}
            hasFault={faults.some(({ path }) => path[0] === index)}
          />
        ))}
      </SortedList>
      <AddStep />
    </Stack>
  );
}
