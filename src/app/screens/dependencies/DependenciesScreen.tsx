import { FormProvider, useForm } from 'react-hook-form';
import { DEPENDENCY_FILES } from '../../../dsm/conf/dependencies';
import { writeInfo } from '../../../dsm/info/info';
import { INFO_KEYS } from '../../../dsm/info/info-keys';
import { MEMBER } from '../../../dsm/members';
import { CONFLICTS, NEEDS } from '../../../project/conf/relations';
import { infoValue } from '../../../project/info-edits';
import { useRequestedField } from '../../shell/routes';
import { usePreviewPlan } from '../../store/preview';
import { useDocument } from '../../store/project-store';
import { KeptFiles } from '../../ui/conf/KeptFiles';
import { LoadFileButton } from '../../ui/conf/LoadFileButton';
import { plannedText } from '../../ui/conf/PlannedMember';
import { GeneratedFile } from '../../ui/GeneratedFile';
import { FoldedPanel } from '../../ui/Panel';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { TargetPicker } from '../../ui/TargetPicker';
import { InfoFields } from '../package/InfoField';
import { RelationPanel, type RelationList } from './RelationPanel';

// prettier-ignore
const LISTS: RelationList[] = [
  { kind: NEEDS, title: 'Needs', noun: 'a needed package', help: 'Installed and started before yours.' },
  { kind: CONFLICTS, title: 'Conflicts with', noun: 'a conflict', help: 'Yours does not install while one of these is there.' },
  { kind: { key: 'install_break_packages' }, title: 'Breaks', noun: 'a broken package', help: 'Stopped and held broken while yours is there. DSM 6.1-15117 and newer.' },
  { kind: { key: 'install_replace_packages' }, title: 'Replaces', noun: 'a replaced package', help: 'Removed when yours is installed. DSM 6.1-15117 and newer.' },
];

const RELATION_KEYS = INFO_KEYS.filter(({ group }) => group === 'relations');
const OTHER_KEYS = RELATION_KEYS.filter(({ key }) => !LISTS.some(({ kind }) => kind.key === key));
const FOLDS = [
  { title: 'DSM services', keys: OTHER_KEYS.filter(({ kind }) => kind === 'serviceList') },
  { title: 'Rarely needed', keys: OTHER_KEYS.filter(({ kind }) => kind !== 'serviceList') },
];

function LiveResult() {
  const { info, members } = usePreviewPlan();
  const lines = writeInfo(
    new Map([...info].filter(([key]) => RELATION_KEYS.some((known) => known.key === key))),
  );
  return (
    <>
      <GeneratedFile name={MEMBER.info} text={lines || '# Nothing about other packages.'} />
      {DEPENDENCY_FILES.map((name) => {
        const text = plannedText(members, `conf/${name}`);
        return text !== undefined && <GeneratedFile key={name} name={`conf/${name}`} text={text} />;
      })}
    </>
  );
}

export default function DependenciesScreen() {
  const drafts = useForm<Record<string, string>>();
  const document = useDocument((whole) => whole);
  const requested = useRequestedField();
  return (
    <ScreenLayout
      title="Dependencies"
      intro="The packages and DSM services that yours needs, or cannot live with."
      actions={
        <>
          <LoadFileButton names={DEPENDENCY_FILES} />
          <TargetPicker withCpu={false} />
        </>
      }
      aside={<LiveResult />}
    >
      <KeptFiles names={DEPENDENCY_FILES} />
      {LISTS.map((list) => (
        <RelationPanel key={list.title} {...list} />
      ))}
      <FormProvider {...drafts}>
        {FOLDS.map(({ title, keys }) => {
          const set = keys.filter(
            ({ key }) => infoValue(document, key, 6) ?? infoValue(document, key, 7),
          );
          return (
            <FoldedPanel
              key={title}
              title={title}
              summary={set.length > 0 && `${set.length} set`}
              reveal={keys.some(({ key }) => requested?.endsWith(key))}
            >
              <InfoFields keys={keys} />
            </FoldedPanel>
          );
        })}
      </FormProvider>
    </ScreenLayout>
  );
}
