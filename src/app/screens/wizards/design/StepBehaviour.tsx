import { fieldsOf, isTickable } from '../../../../dsm/wizard/fields';
import { STEP_KEYS } from '../../../../dsm/wizard/spelling';
import type { DesignedStep } from '../../../../dsm/wizard/steps';
import { useRequestedField } from '../../../shell/routes';
import { FoldedPanel } from '../../../ui/Panel';
import { hookExamples } from './code-examples';
import { CodeInput } from './CodeInput';
import { useEditor } from './editor';
import { PropertyInput } from './PropertyInput';

type Keys = (typeof STEP_KEYS)[keyof typeof STEP_KEYS];

/** One setting serves both majors, unless an imported step gave each its own. */
function spellings(step: DesignedStep, keys: Keys): { key: string; suffix: string }[] {
  const present = ([7, 6] as const).filter((dsm) => keys[dsm] in step);
  if (present.length < 2) return [{ key: keys[present[0] ?? 7], suffix: '' }];
  return present.map((dsm) => ({ key: keys[dsm], suffix: ` (DSM ${dsm})` }));
}

export function StepBehaviour({ index, step }: { index: number; step: DesignedStep }) {
  const { steps } = useEditor();
  const requested = useRequestedField() ?? '';
  const isSet = (keys: Keys) => Boolean(step[keys[7]] ?? step[keys[6]]);
  const summary = [
    isSet(STEP_KEYS.holdNext) && 'Next waits',
    (isSet(STEP_KEYS.activate) || isSet(STEP_KEYS.deactivate)) && 'Runs code',
  ];
  const examples = () => {
    const ticks = fieldsOf(steps).flatMap(({ item, field: { key }, at }) =>
      key && at[0] < index && isTickable(item) ? { key, step: at[0] } : [],
    );
    return hookExamples(ticks, index);
  };
  return (
    <FoldedPanel
      title="How this step behaves"
      summary={summary.filter(Boolean).join(' · ')}
      reveal={/activ|invalid_next/.test(requested)}
    >
      {spellings(step, STEP_KEYS.holdNext).map(({ key, suffix }) => (
        <PropertyInput
          key={key}
          path={[index, key]}
          kind="flag"
          label={`Disable Next until every answer is valid${suffix}`}
          help="Otherwise, Next shows what is wrong."
        />
      ))}
      {spellings(step, STEP_KEYS.activate).map(({ key, suffix }) => (
        <CodeInput
          key={key}
          path={[index, key]}
          label={`When it is shown${suffix}`}
          examples={examples}
          help={
            <>
              <code>arguments[0]</code> is the step. A step that skips itself still shows when you
              select it here: try it with Next.
            </>
          }
        />
      ))}
      {spellings(step, STEP_KEYS.deactivate).map(({ key, suffix }) => (
        <CodeInput
          key={key}
          path={[index, key]}
          label={`When it is left${suffix}`}
          help="Runs on Next and on Back. Each build gets these settings as its DSM spells them."
        />
      ))}
    </FoldedPanel>
  );
}
