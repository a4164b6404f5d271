import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { memo, useState } from 'react';
import { UNDOCUMENTED_WORKERS, workerReaches } from '../../../dsm/conf/resource';
import { DSM_MAJORS, type DsmMajor } from '../../../dsm/target';
import { WORKERS } from '../../../dsm/workers';
import { describeReach } from '../../../dsm/workers/describe';
import { WORKER_TOPICS, type Worker } from '../../../dsm/workers/worker';
import { confField, settingsFor } from '../../../project/conf/settings';
import { withWorker } from '../../../project/conf/workers';
import type { ProjectDocument } from '../../../project/schema/document';
import { goTo } from '../../shell/routes';
import { currentProject, editProject, useDocument } from '../../store/project-store';
import { AddButton, DsmKey, Hint } from '../../ui/conf/parts';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { asProblem } from '../../ui/Field';
import { SuggestInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';

const CARD = {
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'stretch',
  justifyContent: 'start',
  gap: 0.5,
  p: 1.5,
  font: 'inherit',
  textAlign: 'left',
  border: 1,
  borderColor: 'divider',
  borderRadius: 1,
  '&:hover': { borderColor: 'primary.main', bgcolor: 'action.hover' },
};

const majorsWithout = (document: ProjectDocument, id: string): DsmMajor[] =>
  DSM_MAJORS.filter(
    (dsm) => workerReaches(id, dsm) && settingsFor(document, dsm).resource?.[id] === undefined,
  );

/** Where one major has the worker already, the other gets its own. */
function addWorker(id: string, title: string): void {
  const lacking = majorsWithout(currentProject().document, id);
  const isEverywhere = DSM_MAJORS.every((dsm) => lacking.includes(dsm) || !workerReaches(id, dsm));
  const dsm = isEverywhere ? undefined : lacking[0];
  editProject(`add ${title}`, (project) => withWorker(project, id, undefined, dsm));
  goTo('resources', confField(dsm ?? 'shared', 'resource', [id]));
}

const WorkerCard = memo(function WorkerCard({ worker }: { worker: Worker }) {
  const { id, title, summary } = worker;
  return (
    // The wrapper is where a search for the worker leads until it is added.
    <Box data-field={confField('shared', 'resource', [id])} sx={{ display: 'grid' }}>
      <ButtonBase onClick={() => addWorker(id, title)} sx={CARD}>
        <Typography component="span" variant="h3">
          {title}
        </Typography>
        <Typography component="span" variant="body2" sx={{ flex: 1, color: 'text.secondary' }}>
          {summary}
        </Typography>
        <Stack
          component="span"
          direction="row"
          sx={{
            columnGap: 1,
            justifyContent: 'space-between',
            flexWrap: 'wrap',
            fontSize: 11.5,
            mt: 0.5,
          }}
        >
          <DsmKey>{id}</DsmKey>
          {describeReach(worker)}
        </Stack>
      </ButtonBase>
    </Box>
  );
});

function OtherWorkerDialog({ onClose }: { onClose: () => void }) {
  const document = useDocument((whole) => whole);
  const [typed, setTyped] = useState('');
  const [message, setMessage] = useState<string>();

  function add(): void {
    const id = typed.trim();
    if (!/^[a-z][\w.-]*$/i.test(id)) return setMessage('Use letters, digits, ".", "-" and "_".');
    if (majorsWithout(document, id).length === 0) return setMessage(`You have ${id} already.`);
    onClose();
    addWorker(id, id);
  }

  return (
    <ConfirmDialog
      title="Add an undocumented worker"
      action="Add"
      onConfirm={add}
      onClose={onClose}
    >
      <SuggestInput
        label="Worker ID"
        help="Its key in conf/resource. You write its settings as JSON."
        problem={asProblem(message)}
        value={typed}
        onChange={setTyped}
        suggestions={UNDOCUMENTED_WORKERS.map(({ id }) => id)}
        describe={(id) => UNDOCUMENTED_WORKERS.find((worker) => worker.id === id)?.summary}
      />
    </ConfirmDialog>
  );
}

/** A card for each worker that some DSM major could still get. */
export function WorkerCatalogue() {
  const document = useDocument((whole) => whole);
  const [isNaming, setNaming] = useState(false);
  const offered = WORKERS.filter(({ id }) => majorsWithout(document, id).length > 0);
  const gridTemplateColumns = 'repeat(auto-fill, minmax(min(230px, 100%), 1fr))';
  return (
    <Panel
      title="Add a resource"
      help="Any package that it needs becomes a dependency."
      actions={<AddButton label="Another worker" onClick={() => setNaming(true)} />}
    >
      {WORKER_TOPICS.filter((topic) => offered.some((worker) => worker.topic === topic)).map(
        (topic) => (
          <Stack key={topic} role="group" aria-label={topic} sx={{ gap: 0.75 }}>
            <Hint>{topic}</Hint>
            <Box sx={{ display: 'grid', gap: 1.25, gridTemplateColumns }}>
              {offered
                .filter((worker) => worker.topic === topic)
                .map((worker) => (
                  <WorkerCard key={worker.id} worker={worker} />
                ))}
            </Box>
          </Stack>
        ),
      )}
      {isNaming && <OtherWorkerDialog onClose={() => setNaming(false)} />}
    </Panel>
  );
}
