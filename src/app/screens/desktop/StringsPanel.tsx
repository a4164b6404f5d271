import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { useState } from 'react';
import { BASE_LANGUAGE, isStringKey } from '../../../dsm/desktop/ui-strings';
import { stringLanguages } from '../../../project/desktop/desktop';
import { addString } from '../../../project/desktop/edits';
import { notify } from '../../store/notices';
import { useDocument } from '../../store/project-store';
import { SuggestInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';
import type { TranslationChange } from '../../ui/translations/rows';
import { TranslationGrid } from '../../ui/translations/TranslationGrid';
import { editDesktop, useDesktop } from './edits';

function translate(changes: TranslationChange[]): void {
  editDesktop(
    'edit a string',
    ({ strings = {} }) => {
      for (const { id, language, text } of changes) {
        const texts = (strings[id] ??= {});
        if (text) texts[language] = text;
        else delete texts[language];
      }
    },
    changes.length === 1 ? `${changes[0]?.id} ${changes[0]?.language}` : undefined,
  );
}

function KeyBox({ keys }: { keys: string[] }) {
  const [typed, setTyped] = useState('');
  const key = typed.trim();
  const exists = keys.includes(key);
  function submit(event: React.SyntheticEvent): void {
    event.preventDefault();
    editDesktop(`${exists ? 'remove' : 'add'} ${key}`, (desktop) =>
      exists ? delete desktop.strings?.[key] : addString(desktop, key, ''),
    );
    setTyped('');
  }
  return (
    <Stack component="form" direction="row" onSubmit={submit} sx={{ gap: 1, alignItems: 'start' }}>
      <SuggestInput
        label="Add or remove a string"
        placeholder="section:key"
        help="A section and a key, such as app:welcome."
        suggestions={keys}
        value={typed}
        onChange={setTyped}
      />
      <Button
        type="submit"
        variant="outlined"
        disabled={!isStringKey(key)}
        sx={{ mt: 3, flexShrink: 0 }}
      >
        {exists ? 'Remove' : 'Add'}
      </Button>
    </Stack>
  );
}

export function StringsPanel({ onLanguage }: { onLanguage: (language: string) => void }) {
  const [desktop, packageId] = [useDesktop(), useDocument(({ info }) => info.package)];
  // A language has no place in the document until its first text.
  const [shown, setShown] = useState<string[]>([]);
  const languages = [...new Set([BASE_LANGUAGE, ...shown, ...stringLanguages(desktop)])];
  const rows = Object.entries(desktop.strings ?? {}).map(([id, texts]) => ({
    id,
    label: id,
    texts,
  }));

  function removeLanguage(language: string): void {
    if (language === BASE_LANGUAGE)
      return notify('English stays: it stands in for every missing text.', 'info');
    setShown(languages.filter((code) => code !== language));
    onLanguage(BASE_LANGUAGE);
    editDesktop('remove a language', ({ strings = {} }) =>
      Object.values(strings).forEach((texts) => delete texts[language]),
    );
  }
  return (
    <div data-field="desktop.strings">
      <Panel
        title="Strings"
        help="Titles and notifications in each language. English stands in for what is missing."
      >
        {rows.length > 0 && (
          <TranslationGrid
            {...{ rows, languages }}
            fileName={`${packageId}-strings.csv`}
            onChange={translate}
            onFocusCell={(_id, language) => {
              setShown(languages);
              onLanguage(language);
            }}
            onAddLanguage={(language) => setShown([...languages, language])}
            onRemoveLanguage={removeLanguage}
          />
        )}
        <KeyBox keys={rows.map(({ id }) => id)} />
      </Panel>
    </div>
  );
}
