import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { useState } from 'react';
import { languageName } from '../../../dsm/languages';
import { fieldsOf } from '../../../dsm/wizard/fields';
import { wizardFileName, type WizardKind } from '../../../dsm/wizard/files';
import { positionOf } from '../../../dsm/wizard/paths';
import type { DesignedStep } from '../../../dsm/wizard/steps';
import {
  inLanguage,
  mapTexts,
  textIn,
  textSlots,
  withTranslation,
} from '../../../dsm/wizard/texts';
import type { Wizard } from '../../../project/schema/wizards';
import { languagesOf } from '../../../project/wizards/designed';
import { withoutLanguage } from '../../../project/wizards/import';
import { Panel } from '../../ui/Panel';
import type { TranslationChange } from '../../ui/translations/rows';
import { TranslationGrid } from '../../ui/translations/TranslationGrid';
import { ActionMenu } from './ActionMenu';
import { editWizard } from './edits';
import { showLanguage, useView } from './view';

function rowsOf(steps: DesignedStep[]) {
  const keys = new Map(fieldsOf(steps).map(({ at, field }) => [at.join(), field.key]));
  const counts = new Map<string, number>();
  return textSlots(steps).flatMap(({ path, text, role }) => {
    const source = textIn(text);
    if (!source && typeof text === 'string') return [];
    const at = positionOf(path);
    const name = `${keys.get(at.join()) || `Step ${Number(path[0]) + 1}`} ${role}`;
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    const label = count > 1 ? `${name} ${count}` : name;
    const texts = typeof text === 'string' ? {} : text;
    return { id: label.replaceAll(' ', '.'), label, source, texts, path };
  });
}

const withLanguages = (wizard: Wizard, added: string[]): Wizard => ({
  ...wizard,
  languages: [...new Set([...(wizard.languages ?? []), ...added])],
});

function translate(changes: TranslationChange[]): void {
  const apply = (wizard: Wizard) => {
    const places = new Map(rowsOf(wizard.steps).map(({ id, path }) => [id, path.join()]));
    const byPlace = new Map<string | undefined, TranslationChange[]>();
    for (const change of changes) {
      const place = places.get(change.id);
      byPlace.set(place, [...(byPlace.get(place) ?? []), change]);
    }
    const steps = mapTexts(wizard.steps, ({ path, text }) =>
      (byPlace.get(path.join()) ?? []).reduce(
        (result, change) => withTranslation(result, change.language, change.text || undefined),
        text,
      ),
    );
    return withLanguages(
      { ...wizard, steps },
      changes.map(({ language }) => language),
    );
  };
  const [{ id, language } = {}] = changes.length === 1 ? changes : [];
  editWizard('translate a wizard', apply, id && `${language}.${id}`);
}

function removeLanguage(language: string): void {
  editWizard(`remove ${languageName(language)}`, (wizard) => withoutLanguage(wizard, language));
}

function editSeparately(language: string): void {
  useView.setState({ language, file: undefined, mode: 'design', selected: [0] });
}

function separate(language: string): void {
  editWizard(`give ${languageName(language)} its own steps`, (before) => {
    const wizard = withoutLanguage(before, language);
    return {
      ...wizard,
      separate: { ...wizard.separate, [language]: inLanguage(before.steps, language) },
    };
  });
  editSeparately(language);
}

export function LanguagesView({ kind, wizard }: { kind: WizardKind; wizard: Wizard }) {
  const languages = languagesOf(wizard);
  const rows = rowsOf(wizard.steps);
  const selected = useView((view) => view.selected).join();
  const [enteredId, setEnteredId] = useState<string>();
  const ofSelected = rows.filter(({ path }) =>
    `${positionOf(path).join()},`.startsWith(`${selected},`),
  );
  const marked = ofSelected.find(({ id }) => id === enteredId) ?? ofSelected[0];
  const separated = Object.keys(wizard.separate ?? {});
  const follow = (id: string, language: string) => {
    const { path = [0] } = rows.find((row) => row.id === id) ?? {};
    setEnteredId(id);
    useView.setState({ language, file: undefined, selected: positionOf(path) });
  };
  const separating = () =>
    languages.map((code) => ({
      label: `Give ${languageName(code)} its own steps`,
      run: () => separate(code),
    }));
  return (
    <Panel
      title="Languages"
      help="All languages share the steps. Where a text is missing, users get the default one."
      actions={
        languages.length > 0 && <ActionMenu label="More for languages" actions={separating} />
      }
    >
      <TranslationGrid
        rows={rows}
        languages={languages}
        markedId={marked?.id}
        excluded={separated}
        fileName={`${wizardFileName({ kind })}.csv`}
        onChange={translate}
        onFocusCell={follow}
        onRemoveLanguage={removeLanguage}
        onAddLanguage={(language) => {
          editWizard(`add ${languageName(language)}`, (before) =>
            withLanguages(before, [language]),
          );
          showLanguage(language);
        }}
      />
      {separated.map((code) => (
        <Alert key={code} severity="info" sx={{ alignItems: 'center' }}>
          {languageName(code)} differs in more than its texts, so it is a wizard of its own.
          <Button
            size="small"
            aria-label={`Edit ${languageName(code)}`}
            onClick={() => editSeparately(code)}
          >
            Edit
          </Button>
          <Button
            size="small"
            aria-label={`Remove ${languageName(code)}`}
            onClick={() => removeLanguage(code)}
          >
            Remove
          </Button>
        </Alert>
      ))}
    </Panel>
  );
}
