import { MEMBER } from '../../../dsm/members';
import { SCOPES, settingsIn } from '../../../project/conf/settings';
import { useDocument } from '../../store/project-store';
import { KeptFiles } from '../../ui/conf/KeptFiles';
import { LoadFileButton } from '../../ui/conf/LoadFileButton';
import { PlannedMember } from '../../ui/conf/PlannedMember';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { TargetPicker } from '../../ui/TargetPicker';
import { AutomaticWorkers } from './AutomaticWorkers';
import { WorkerCatalogue } from './WorkerCatalogue';
import { WorkerPanel } from './WorkerPanel';

export default function ResourcesScreen() {
  const document = useDocument((whole) => whole);
  const workers = SCOPES.flatMap((scope) =>
    Object.entries(settingsIn(document, scope).resource ?? {}).map(([id, settings]) => {
      return { id, scope, settings };
    }),
  );
  return (
    <ScreenLayout
      title="Resources"
      intro="What DSM sets up for your package, and takes down again. None of it needs root."
      actions={
        <>
          <LoadFileButton names={['resource']} />
          <TargetPicker withCpu={false} />
        </>
      }
      aside={<PlannedMember path={MEMBER.resource} />}
    >
      <KeptFiles names={['resource']} />
      <AutomaticWorkers />
      {workers.map((worker) => (
        <WorkerPanel key={`${worker.scope} ${worker.id}`} {...worker} />
      ))}
      <WorkerCatalogue />
    </ScreenLayout>
  );
}
