import DownloadRounded from '@mui/icons-material/DownloadRounded';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { baseName } from '../../../base/paths';
import { ciWorkflow, WORKFLOW_PATH } from '../../../build/publish/workflow';
import { DSM_MAJORS, dsmKey, type DsmMajor } from '../../../dsm/target';
import { targetsOf } from '../../../project/targets';
import { blobsFor } from '../../store/blobs';
import { runJob } from '../../store/jobs';
import { currentProject, useProject } from '../../store/project-store';
import { download } from '../../ui/download';
import { TextInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';
import { inPublishWorker } from './worker-bridge';

export function WorkflowPanel() {
  const [folder, setFolder] = useState('');
  const save = () => download(ciWorkflow(folder.trim() || undefined), baseName(WORKFLOW_PATH));
  return (
    <Panel
      title="Build on every tag"
      help="A GitHub Actions workflow that builds, signs and releases the packages."
    >
      <TextInput
        field="publish.workflow"
        label="Project folder in the repository"
        help="Unzip the saved .spkproj there. Leave this empty for the top of the repository."
        monospace
        value={folder}
        onChange={setFolder}
      />
      <Stack direction="row" sx={{ gap: 1.5, alignItems: 'center', flexWrap: 'wrap' }}>
        <Button variant="outlined" startIcon={<DownloadRounded />} onClick={save}>
          Download the workflow
        </Button>
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          Commit it as <code>{WORKFLOW_PATH}</code>.
        </Typography>
      </Stack>
    </Panel>
  );
}

function saveToolkitProject(dsm: DsmMajor) {
  return runJob('Writing the toolkit project', async ({ signal }) => {
    const project = currentProject();
    const blobs = blobsFor(project.files);
    const { name, zip } = await inPublishWorker((api) => api.toolkit(project, blobs, dsm), signal);
    download(zip, `${name}-toolkit-${dsmKey(dsm)}.zip`);
  });
}

export function ToolkitPanel() {
  const targets = targetsOf(useProject());
  return (
    <Panel
      title="Compile from source"
      help="This package as a project for Synology's toolkit, with recipes for make, autoconf and kernel modules, and the commands to run. It was not tried in Synology's chroot."
    >
      <Stack data-field="publish.toolkit" direction="row" sx={{ gap: 1, flexWrap: 'wrap' }}>
        {DSM_MAJORS.toReversed().map((dsm) => (
          <Button
            key={dsm}
            variant="outlined"
            startIcon={<DownloadRounded />}
            disabled={!targets.some((target) => target.dsm === dsm)}
            onClick={() => void saveToolkitProject(dsm)}
          >
            Toolkit project for DSM {dsm}
          </Button>
        ))}
      </Stack>
    </Panel>
  );
}
