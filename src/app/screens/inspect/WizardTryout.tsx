import Stack from '@mui/material/Stack';
import { useState } from 'react';
import { baseName, isInside } from '../../../base/paths';
import { languageName } from '../../../dsm/languages';
import { parseWizardName, WIZARD_MEMBERS_FOLDER, type WizardKind } from '../../../dsm/wizard/files';
import type { Plan } from '../../../plan/plan';
import { FieldRow } from '../../ui/Field';
import { SelectInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';
import { PlanWizard } from '../../ui/wizard/PlanWizard';

export default function WizardTryout({ plan }: { plan: Plan }) {
  const wizards = plan.members.flatMap(
    ({ path }) => (isInside(path, WIZARD_MEMBERS_FOLDER) && parseWizardName(baseName(path))) || [],
  );
  const kinds = [...new Set(wizards.map(({ kind }) => kind))];
  const [kind, setKind] = useState<WizardKind>(kinds[0] ?? 'install');
  const [language, setLanguage] = useState('enu');
  const [runs, setRuns] = useState(0);
  if (kinds.length === 0) return <Panel title="Wizards" help="This package asks no questions." />;

  const languages = [...new Set(['enu', ...wizards.flatMap((wizard) => wizard.language ?? [])])];
  return (
    <Panel title="Wizards" help="Its own code runs in a sandbox. Nothing is installed.">
      <FieldRow minWidth={160}>
        <SelectInput
          label="Wizard"
          value={kind}
          onChange={setKind}
          choices={kinds.map((value) => ({ value, label: value }))}
        />
        <SelectInput
          label="Language"
          value={language}
          onChange={setLanguage}
          choices={languages.map((value) => ({ value, label: languageName(value) }))}
        />
      </FieldRow>
      <Stack sx={{ '--dialog-height': '440px' }}>
        <PlanWizard key={runs} {...{ plan, kind, language }} onDone={() => setRuns(runs + 1)} />
      </Stack>
    </Panel>
  );
}
