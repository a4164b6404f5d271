import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import Stack from '@mui/material/Stack';
import { languageName } from '../../../dsm/languages';
import type { DsmMajor } from '../../../dsm/target';
import { inLanguage } from '../../../dsm/wizard/texts';
import { writeWizard } from '../../../dsm/wizard/write';
import { WIZARDS_FOLDER } from '../../../project/project';
import { download } from '../../ui/download';
import { ActionMenu, type MenuAction } from './ActionMenu';
import { Designer } from './design/Designer';
import { editWizard } from './edits';
import { EmptyWizard } from './EmptyWizard';
import { turnIntoScripts } from './file-actions';
import { FileEditor } from './FileEditor';
import { JsonView } from './JsonView';
import { LanguagesView } from './LanguagesView';
import { nameOf, type Source } from './source';
import { reveal, showLanguage, useView } from './view';
import { KindTabs, ModeSwitch } from './WizardBar';

interface Props {
  source: Source;
  dsm: DsmMajor;
}

const NO_STEPS: [] = [];

function wizardActions({ source, dsm }: Props): MenuAction[] {
  const { kind, wizard, file, steps = [], language } = source;
  const name = nameOf(source);
  return [
    {
      label: `Download ${name}`,
      disabled: !file && !wizard,
      run: () => download(file?.text ?? writeWizard(inLanguage(steps, language), dsm), name),
    },
    { label: 'Turn it into a script', disabled: Boolean(file), run: () => turnIntoScripts(wizard) },
    {
      label: `Delete the ${kind} wizard`,
      disabled: !wizard || Boolean(file),
      run: () => editWizard(`delete the ${kind} wizard`, () => undefined),
    },
  ];
}

function Remark({
  children,
  action,
  onClick,
}: {
  children: string;
  action: string;
  onClick: () => void;
}) {
  const button = (
    <Button color="inherit" size="small" onClick={onClick} sx={{ whiteSpace: 'nowrap' }}>
      {action}
    </Button>
  );
  return (
    <Alert
      severity="info"
      action={button}
      sx={{ py: 0, alignItems: 'center', '& .MuiAlert-action': { pt: 0 } }}
    >
      {children}
    </Alert>
  );
}

function Body({ source, dsm }: Props) {
  const mode = useView((view) => view.mode);
  const { kind, wizard, file, steps = NO_STEPS, language, isSeparate } = source;
  if (file)
    return (
      <FileEditor
        file={file}
        hidesDesign={
          Boolean(wizard) && file.name.startsWith(nameOf({ ...source, file: undefined }))
        }
      />
    );
  if (mode === 'json') return <JsonView {...{ source, steps, dsm }} />;
  if (mode === 'languages' && wizard) return <LanguagesView kind={kind} wizard={wizard} />;
  if (steps.length === 0) return <EmptyWizard kind={kind} />;
  return (
    <>
      {language && (
        <Remark action="Show the default" onClick={() => showLanguage(undefined)}>
          {isSeparate
            ? `${languageName(language)} has steps of its own. Edits here reach no other language.`
            : `You are editing the ${languageName(language)} texts. All else is shared.`}
        </Remark>
      )}
      <Designer source={source} steps={steps} />
    </>
  );
}

export function WizardEditor({ source, dsm }: Props) {
  const { kind, wizard, file, files } = source;
  const others = files.filter((other) => other !== file);
  return (
    <>
      <Stack
        direction="row"
        data-field={`wizards.${kind}`}
        sx={{
          columnGap: 1,
          alignItems: 'center',
          rowGap: 0.75,
          flexWrap: 'wrap',
        }}
      >
        <KindTabs />
        <Stack direction="row" sx={{ gap: 0.5, py: 0.75, alignItems: 'center' }}>
          {!file && <ModeSwitch />}
          <ActionMenu
            label="Actions for the wizard"
            actions={() => wizardActions({ source, dsm })}
          />
        </Stack>
      </Stack>
      {others.length > 0 && (
        <Stack
          role="group"
          aria-label="Other wizard files"
          direction="row"
          sx={{ gap: 0.75, flexWrap: 'wrap' }}
        >
          {others.map(({ path }) => (
            <Chip
              key={path}
              variant="outlined"
              label={path.replace(`${WIZARDS_FOLDER}/`, '')}
              onClick={() => reveal(path)}
            />
          ))}
        </Stack>
      )}
      {wizard?.fallback === false && !file && (
        <Remark
          action="Show it to them"
          onClick={() => editWizard('add a fallback', (before) => ({ ...before, fallback: true }))}
        >
          Users of other languages may get no wizard.
        </Remark>
      )}
      <Body source={source} dsm={dsm} />
    </>
  );
}
