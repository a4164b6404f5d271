import Button from '@mui/material/Button';
import Chip from '@mui/material/Chip';
import Stack from '@mui/material/Stack';
import { baseName } from '../../../base/paths';
import { MEMBER } from '../../../dsm/members';
import { commandsIn } from '../../../plan/conf';
import { mergedLayers } from '../../../project/layers';
import { runModeOf } from '../../../project/service/edits';
import { goTo } from '../../shell/routes';
import { usePreviewTarget } from '../../store/preview';
import { useDocument, useProject } from '../../store/project-store';
import { PlannedMember } from '../../ui/conf/PlannedMember';
import { Panel } from '../../ui/Panel';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { TargetPicker } from '../../ui/TargetPicker';
import { DataPanel } from './DataPanel';
import { EnvironmentPanel } from './EnvironmentPanel';
import { MoreSettings, SavedAnswers } from './MoreSettings';
import { PortPanel } from './PortPanel';
import { ProgramPanel } from './ProgramPanel';
import { RunModes } from './RunModes';
import { ServiceScripts, TakenOverScripts } from './ServiceScripts';

function Commands() {
  const commands = commandsIn(
    mergedLayers(
      useProject(({ files }) => files),
      usePreviewTarget(),
    ),
  );
  return (
    <Panel
      title="Commands"
      help={
        commands.length > 0
          ? 'Every executable in bin/ is linked into /usr/local/bin. Nothing keeps running.'
          : 'There is none yet. Put an executable into bin/.'
      }
      actions={<Button onClick={() => goTo('files')}>Open Files</Button>}
    >
      {commands.length > 0 && (
        <Stack direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
          {commands.map((path) => (
            <Chip key={path} label={<code>{baseName(path)}</code>} />
          ))}
        </Stack>
      )}
    </Panel>
  );
}

export default function ServiceScreen() {
  const mode = useDocument(runModeOf);
  return (
    <ScreenLayout
      title="Service"
      intro="Say how your program runs. The scripts that start and stop it are written for you."
      actions={<TargetPicker withCpu={false} />}
      aside={mode === 'command' ? <PlannedMember path={MEMBER.resource} /> : <ServiceScripts />}
      asideWidth="clamp(300px, 43%, 640px)"
    >
      <RunModes />
      {mode === 'command' && <Commands />}
      {mode === 'other' && <PortPanel />}
      {mode === 'service' && (
        <>
          <TakenOverScripts />
          <ProgramPanel />
          <PortPanel />
          <EnvironmentPanel />
          <SavedAnswers />
          <DataPanel />
          <MoreSettings />
        </>
      )}
    </ScreenLayout>
  );
}
