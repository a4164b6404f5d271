import Button from '@mui/material/Button';
import { create } from 'zustand';
import type { DsmMajor } from '../../../dsm/target';
import { wizardFileName, type WizardKind } from '../../../dsm/wizard/files';
import { tryReadWizard } from '../../../dsm/wizard/read';
import type { DesignedStep } from '../../../dsm/wizard/steps';
import { carryTranslations, inLanguage } from '../../../dsm/wizard/texts';
import { writeWizard } from '../../../dsm/wizard/write';
import { languagesOf } from '../../../project/wizards/designed';
import { Panel } from '../../ui/Panel';
import { editSteps, shownSteps } from './edits';
import { JsonEditor } from './JsonEditor';
import type { Source } from './source';
import { useView } from './view';

/** The text as typed, which may not parse yet. It stands until the steps change by other means. */
interface Draft {
  text: string;
  kind: WizardKind;
  dsm: DsmMajor;
  /** The steps as the typing last left them. */
  steps: DesignedStep[];
  /** The steps before the typing began, so that a text that is cut and pasted keeps its translations. */
  origin: DesignedStep[];
  isSound: boolean;
}

const useDraft = create<{ draft?: Draft }>(() => ({}));

export function JsonView({
  source,
  steps,
  dsm,
}: {
  source: Source;
  steps: DesignedStep[];
  dsm: DsmMajor;
}) {
  const { kind, language, isSeparate, wizard } = source;
  const selected = useView((view) => view.selected);
  const stored = useDraft((state) => state.draft);
  const isCurrent = stored?.steps === steps && stored.kind === kind;
  const draft = isCurrent && (stored.dsm === dsm || !stored.isSound) ? stored : undefined;
  const name = wizardFileName({ kind, language: isSeparate ? language : undefined });

  function change(text: string): void {
    const origin = draft?.origin ?? steps;
    const edited = tryReadWizard(text, name).steps;
    if (edited)
      editSteps('edit a wizard’s JSON', (now) => carryTranslations(now, edited, origin), 'json');
    useDraft.setState({
      draft: {
        text,
        kind,
        dsm,
        origin,
        steps: edited ? shownSteps() : steps,
        isSound: Boolean(edited),
      },
    });
  }

  const isBroken = draft && !draft.isSound;
  const translations =
    !isSeparate && wizard && languagesOf(wizard).length > 0
      ? ' Translations follow their texts.'
      : '';
  return (
    <Panel
      title={name}
      help={
        isBroken
          ? 'The project keeps the last version that could be read.'
          : `As DSM ${dsm} gets it. Edits here reach the designer.${translations}`
      }
      actions={
        isBroken && (
          <Button size="small" onClick={() => useDraft.setState({ draft: undefined })}>
            Back to that version
          </Button>
        )
      }
    >
      <JsonEditor
        key={name}
        name={name}
        text={draft?.text ?? writeWizard(inLanguage(steps), dsm)}
        selected={isBroken ? undefined : selected}
        onChange={change}
      />
    </Panel>
  );
}
