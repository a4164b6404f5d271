import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { WIZARD_KINDS, type WizardKind } from '../../../dsm/wizard/files';
import { useDocument } from '../../store/project-store';
import { Panel } from '../../ui/Panel';
import { Palette } from './design/Palette';
import { AddStep } from './design/StepStrip';
import { editWizard } from './edits';
import { turnIntoScripts } from './file-actions';

const WORDS: Record<WizardKind, { title: string; help: string }> = {
  install: {
    title: 'Nothing is asked at install',
    help: 'Add a first question, and watch it appear in the preview.',
  },
  upgrade: {
    title: 'Nothing is asked at upgrade',
    help: 'This is the place to say what has changed, or to ask for a new setting.',
  },
  uninstall: {
    title: 'Nothing is asked at uninstall',
    help: 'This is the place to ask whether the user’s data should go too.',
  },
};

export function EmptyWizard({ kind }: { kind: WizardKind }) {
  const wizards = useDocument((document) => document.wizards);
  const others = WIZARD_KINDS.filter((other) => wizards?.[other]?.steps.length);
  return (
    <Panel {...WORDS[kind]}>
      <Palette kind={kind} />
      <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
        <AddStep />
        {others.map((other) => (
          <Button
            key={other}
            size="small"
            onClick={() => editWizard('copy a wizard', () => wizards?.[other])}
          >
            Copy the {other} wizard
          </Button>
        ))}
        <Button size="small" onClick={() => turnIntoScripts()}>
          Write it as a script
        </Button>
      </Stack>
    </Panel>
  );
}
