import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Paper from '@mui/material/Paper';
import Stack from '@mui/material/Stack';
import { useMemo } from 'react';
import { wizardFaults } from '../../../../dsm/wizard/faults';
import { isVueStep } from '../../../../dsm/wizard/fields';
import type { DesignedStep } from '../../../../dsm/wizard/steps';
import { languagesOf } from '../../../../project/wizards/designed';
import { ActionMenu } from '../ActionMenu';
import type { Source } from '../source';
import { useView } from '../view';
import { EditorContext, useEditor } from './editor';
import { ItemCard } from './ItemCard';
import { Palette } from './Palette';
import { PropertyInput } from './PropertyInput';
import { actionsFor } from './RowHeader';
import { DragArea, idOf, SortedList } from './sorting';
import { StepBehaviour } from './StepBehaviour';
import { StepStrip } from './StepStrip';

function StepItems({ index, step: { items = [] } }: { index: number; step: DesignedStep }) {
  const { faults, translating } = useEditor();
  const open = useView(({ selected }) => selected[1]);
  if (items.length === 0) return null;
  return (
    <Stack role="list" aria-label="Items of the step" sx={{ gap: 0.75 }}>
      <SortedList parent={[index]} count={items.length}>
        {items.map((item, at) => (
          <ItemCard
            key={at}
            id={idOf([index, at])}
            item={item}
            language={translating}
            isOpen={at === open}
            hasFault={faults.some(({ path }) => path[0] === index && path[2] === at)}
          />
        ))}
      </SortedList>
    </Stack>
  );
}

function StepCard({ index, step }: { index: number; step: DesignedStep }) {
  const { kind } = useEditor();
  const isVue = isVueStep(step);
  return (
    <>
      <Paper
        variant="outlined"
        component="section"
        aria-label={`Step ${index + 1}`}
        sx={{ borderRadius: 1.5 }}
      >
        <Stack sx={{ p: { xs: 1.5, sm: 2.5 }, gap: 2.25 }}>
          <Stack direction="row" sx={{ gap: 1, alignItems: 'flex-end' }}>
            {isVue ? (
              <Alert severity="info" sx={{ flex: 1 }}>
                This step is compiled Vue code. It is packed as it is, and can be moved or deleted.
              </Alert>
            ) : (
              <PropertyInput path={[index, 'step_title']} label="Step title" kind="text" />
            )}
            <Box sx={{ mb: 0.5, mr: 0.875 }}>
              <ActionMenu
                label={`Actions for step ${index + 1}`}
                actions={() => actionsFor([index])}
              />
            </Box>
          </Stack>
          <StepItems index={index} step={step} />
          {!isVue && <Palette kind={kind} />}
        </Stack>
      </Paper>
      {!isVue && <StepBehaviour index={index} step={step} />}
    </>
  );
}

export function Designer({ source, steps }: { source: Source; steps: DesignedStep[] }) {
  const { kind, language, isSeparate } = source;
  const index = Math.min(
    useView(({ selected }) => selected[0] ?? 0),
    steps.length - 1,
  );
  const isTranslated = source.wizard && languagesOf(source.wizard).includes(language ?? '');
  const editor = useMemo(
    () => ({
      kind,
      steps,
      translating: isTranslated ? language : undefined,
      root: `wizards.${kind}.${isSeparate ? `separate.${language}` : 'steps'}`,
      faults: wizardFaults(steps),
    }),
    [kind, steps, language, isSeparate, isTranslated],
  );
  const step = steps[index];
  return (
    <EditorContext value={editor}>
      <DragArea>
        <StepStrip open={index} />
        {step && <StepCard key={index} index={index} step={step} />}
      </DragArea>
    </EditorContext>
  );
}
