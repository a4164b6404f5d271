import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { FormProvider, useForm } from 'react-hook-form';
import { writeInfo } from '../../../dsm/info/info';
import { findInfoKey, INFO_GROUPS, INFO_KEYS, type InfoKey } from '../../../dsm/info/info-keys';
import { LARGE_ICON_SIZE, MEMBER } from '../../../dsm/members';
import { LICENSE_PATH } from '../../../project/project';
import { useRequestedField } from '../../shell/routes';
import { useIcons } from '../../store/icons';
import { usePreviewPlan } from '../../store/preview';
import { FieldRow } from '../../ui/Field';
import { GeneratedFile } from '../../ui/GeneratedFile';
import { SearchBox } from '../../ui/inputs';
import { PackageListing } from '../../ui/PackageListing';
import { FoldedPanel, Panel } from '../../ui/Panel';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { TargetPicker } from '../../ui/TargetPicker';
import { CustomKeys } from './CustomKeys';
import { DsmVersions } from './DsmVersions';
import { useInfoKeysInUse } from './info-keys-in-use';
import { InfoFields } from './InfoField';
import { Licence } from './Licence';
import { MoveToDsm7 } from './MoveToDsm7';
import { Overview } from './Overview';
import { Translations } from './Translations';

const BASICS = INFO_KEYS.filter(({ group }) => group === 'basics');
const FOLDED_GROUPS = Object.entries(INFO_GROUPS)
  .filter(([id]) => id !== 'basics' && id !== 'dsm')
  .map(([id, title]) => ({ title, keys: INFO_KEYS.filter(({ group }) => group === id) }));

function LiveResult({ language }: { language: string }) {
  const { info, target } = usePreviewPlan();
  const icon = useIcons(({ icons }) => icons?.get(LARGE_ICON_SIZE));
  return (
    <>
      <PackageListing {...{ info, icon, language }} dsm={target.dsm} />
      <GeneratedFile
        name={MEMBER.info}
        text={writeInfo(new Map(info).set('checksum', '(computed when you build)'))}
      />
    </>
  );
}

function SearchResults({ query }: { query: string }) {
  const words = query.toLowerCase().split(/\s+/);
  const matches = ({ key, label, help }: InfoKey) =>
    words.every((word) => `${key} ${label} ${help}`.toLowerCase().includes(word));
  const found = INFO_KEYS.filter(matches);
  return (
    <Panel title="Matching settings">
      <InfoFields keys={found} />
      {found.length === 0 && (
        <Typography>No setting matches "{query}". You can add it under Custom keys.</Typography>
      )}
    </Panel>
  );
}

export default function PackageScreen() {
  const drafts = useForm<Record<string, string>>();
  const inUse = useInfoKeysInUse();
  const requested = useRequestedField();
  const requestedKey = /info\.([\w.-]+)$/.exec(requested ?? '')?.[1] ?? '';
  const requestedLanguage =
    findInfoKey(requestedKey) && /^(?:displayname|description)_(\w+)$/.exec(requestedKey)?.[1];

  const [view, setView] = useState({ query: '', language: requestedLanguage ?? 'enu', requested });
  if (view.requested !== requested)
    setView({ query: '', language: requestedLanguage ?? view.language, requested });
  const { query, language } = view;

  return (
    <FormProvider {...drafts}>
      <ScreenLayout
        title="Package"
        intro="How it appears in Package Center."
        actions={<TargetPicker />}
        aside={<LiveResult language={language} />}
      >
        <MoveToDsm7 />
        <Overview />
        <SearchBox
          label={`Search all ${INFO_KEYS.length} settings`}
          value={query}
          onChange={(text) => setView({ ...view, query: text })}
        />
        {query.trim() ? (
          <SearchResults query={query.trim()} />
        ) : (
          <>
            <Panel title={INFO_GROUPS.basics}>
              <FieldRow minWidth={240}>
                <InfoFields keys={BASICS.filter(({ kind }) => kind !== 'longText')} />
              </FieldRow>
              <InfoFields keys={BASICS.filter(({ kind }) => kind === 'longText')} />
            </Panel>
            <DsmVersions />
            <Translations
              language={language}
              onLanguage={(code) => setView({ ...view, language: code })}
              reveal={requested === 'translations' || !!requestedLanguage}
            />
            <Licence reveal={requested === LICENSE_PATH} />
            {FOLDED_GROUPS.map(({ title, keys }) => {
              const count = keys.filter(({ key }) => inUse.includes(key)).length;
              return (
                <FoldedPanel
                  key={title}
                  title={title}
                  summary={count > 0 && `${count} set`}
                  reveal={keys.some(({ key }) => key === requestedKey)}
                >
                  <InfoFields keys={keys} />
                </FoldedPanel>
              );
            })}
            <CustomKeys
              reveal={requested === 'custom' || (requestedKey !== '' && !findInfoKey(requestedKey))}
            />
          </>
        )}
      </ScreenLayout>
    </FormProvider>
  );
}
