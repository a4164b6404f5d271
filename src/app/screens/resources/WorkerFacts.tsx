import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { Json } from '../../../base/json';
import { packagesNeededBy, UNDOCUMENTED_WORKERS, workerReaches } from '../../../dsm/conf/resource';
import { findWorker } from '../../../dsm/workers';
import { describeNeeds, describeTimings } from '../../../dsm/workers/describe';
import { majorsLacking } from '../../../project/conf/relations';
import { enabledMajors, type Scope } from '../../../project/conf/settings';
import { majorsReached, minimumLacking, withWorkerNeeds } from '../../../project/conf/workers';
import { editProject, useDocument } from '../../store/project-store';
import { Hint } from '../../ui/conf/parts';

/** What a worker does, when it acts and what it needs. */
export function WorkerFacts({ id, field }: { id: string; field: string }) {
  const worker = findWorker(id);
  const summary = worker?.summary ?? UNDOCUMENTED_WORKERS.find((known) => known.id === id)?.summary;
  return (
    // Links to the worker lead here, because the whole panel may be taller than the window.
    <Stack
      data-field={field}
      tabIndex={-1}
      sx={{ outline: 0, gap: 0.5, mt: -1, pb: 2, borderBottom: 1, borderColor: 'divider' }}
    >
      <Typography variant="body2">
        {summary}{' '}
        {worker ? worker.caution : 'No guide describes it, so it is written as it stands.'}
      </Typography>
      {worker && (
        <Hint>
          {describeTimings(worker)} Needs {describeNeeds(worker)} or newer.
        </Hint>
      )}
    </Stack>
  );
}

/** Speaks up when a worker reaches no build, or lacks a dependency or a minimum DSM. */
export function WorkerNeeds({ id, scope, settings }: { id: string; scope: Scope; settings: Json }) {
  const document = useDocument((whole) => whole);
  const worker = findWorker(id);
  const majors = majorsReached(document, scope, id).filter((dsm) =>
    enabledMajors(document).includes(dsm),
  );
  if (majors.length === 0) return <Alert severity="info">No build that you make gets this.</Alert>;
  if (scope !== 'shared' && !workerReaches(id, scope)) {
    return <Alert severity="warning">DSM {scope} has no such worker.</Alert>;
  }

  const packages = (worker ? packagesNeededBy(worker, settings) : []).filter(
    (name) => majorsLacking(document, name, majors).length > 0,
  );
  const minimums = majors.flatMap((dsm) => minimumLacking(document, id, dsm) ?? []);
  if (packages.length + minimums.length === 0) return null;
  const meet = () =>
    editProject(`add what ${id} needs`, (project) => withWorkerNeeds(project, scope, id));
  return (
    <Alert
      severity="warning"
      action={
        <Button color="inherit" size="small" onClick={meet}>
          Apply
        </Button>
      }
    >
      {packages.length > 0 && `Your package must depend on ${packages.join(', ')}. `}
      {minimums.length > 0 && `Its oldest DSM must be raised to ${minimums.join(' and ')}.`}
    </Alert>
  );
}
