import CodeRounded from '@mui/icons-material/CodeRounded';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { memo, useState } from 'react';
import { isJsonObject, type Json } from '../../../base/json';
import { withEdit } from '../../../dsm/shapes/shape-edits';
import { shapeProblems } from '../../../dsm/shapes/shape-problems';
import type { Location } from '../../../dsm/shapes/shapes';
import { findWorker } from '../../../dsm/workers';
import { portConfig } from '../../../dsm/workers/port-config';
import { systemdUserUnit } from '../../../dsm/workers/systemd-user-unit';
import type { Worker } from '../../../dsm/workers/worker';
import { withWorkerIn } from '../../../project/conf/assign';
import { confField, type Scope } from '../../../project/conf/settings';
import { withWorker } from '../../../project/conf/workers';
import { goTo } from '../../shell/routes';
import { currentProject, editProject } from '../../store/project-store';
import {
  problemOfControl,
  ShapeFormContext,
  withFix,
  type ShapeForm,
} from '../../ui/conf/form-context';
import { GroupFields } from '../../ui/conf/GroupFields';
import { JsonInput } from '../../ui/conf/JsonInput';
import { DsmKey, RemoveButton } from '../../ui/conf/parts';
import { ProblemLine } from '../../ui/Field';
import { IconAction } from '../../ui/IconAction';
import { Panel } from '../../ui/Panel';
import { candidatesFor } from './candidates';
import { ScopeMenu } from './ScopeMenu';
import { SystemdUnits } from './SystemdUnits';
import { WorkerFacts, WorkerNeeds } from './WorkerFacts';

interface Props {
  id: string;
  scope: Scope;
  settings: Json;
}

function setWorker(
  label: string,
  { id, scope }: Props,
  settings: Json | undefined,
  coalesce?: string,
) {
  editProject(label, (project) => withWorkerIn(project, scope, id, settings), { coalesce });
}

function WorkerForm({ worker, ...props }: Props & { worker: Worker }) {
  const { id, scope, settings } = props;
  const problems = [...shapeProblems(worker.shape, settings)];
  const fieldOf = (at: Location) => confField(scope, 'resource', [id, ...at]);
  const form: ShapeForm = {
    fieldOf,
    edit: (label, at, value) =>
      setWorker(label, props, withEdit(worker.shape, settings, at, value), label + fieldOf(at)),
    problemAt: (at) =>
      withFix(problemOfControl(problems, at), (value) => form.edit('apply a fix', at, value)),
    candidates: (names) => candidatesFor(names, currentProject().document, scope, settings),
    provider: worker.provider?.name,
    takesAnswers: true,
  };
  return (
    <ShapeFormContext value={form}>
      {isJsonObject(settings) && <GroupFields shape={worker.shape} value={settings} at={[]} />}
      {worker === systemdUserUnit && <SystemdUnits />}
      {worker === portConfig && (
        <Button onClick={() => goTo('ports')} sx={{ alignSelf: 'start', m: -1 }}>
          Edit the ports
        </Button>
      )}
    </ShapeFormContext>
  );
}

export const WorkerPanel = memo(function WorkerPanel(props: Props) {
  const { id, scope, settings } = props;
  const worker = findWorker(id);
  const [wantsJson, setWantsJson] = useState(false);
  const title = worker?.title ?? id;
  const hasForm = worker !== undefined && isJsonObject(settings);
  const field = confField(scope, 'resource', [id]);
  const startAfresh = () =>
    editProject(`reset ${title}`, (project) =>
      withWorker(project, id, undefined, scope === 'shared' ? undefined : scope),
    );
  return (
    <Panel
      title={scope === 'shared' ? title : `${title}, DSM ${scope}`}
      help={worker && <DsmKey>{id}</DsmKey>}
      actions={
        <Stack direction="row" sx={{ gap: 0.5, alignItems: 'center' }}>
          <ScopeMenu {...{ id, scope, title }} />
          {hasForm && (
            <IconAction
              label={`Edit ${title} as JSON`}
              Icon={CodeRounded}
              aria-pressed={wantsJson}
              color={wantsJson ? 'primary' : 'default'}
              onClick={() => setWantsJson(!wantsJson)}
            />
          )}
          <RemoveButton
            what={title}
            onClick={() => setWorker(`remove ${title}`, props, undefined)}
          />
        </Stack>
      }
    >
      <WorkerFacts {...{ id, field }} />
      <WorkerNeeds {...{ id, scope, settings }} />
      {worker && !hasForm && (
        <div>
          <ProblemLine
            problem={{ severity: 'warning', message: `DSM expects an object for ${id}.` }}
          />
          <Button size="small" onClick={startAfresh}>
            Start afresh
          </Button>
        </div>
      )}
      {hasForm && !wantsJson ? (
        <WorkerForm {...props} worker={worker} />
      ) : (
        <JsonInput
          label={`Settings of ${id}`}
          value={settings}
          objectOnly={hasForm}
          onChange={(json) => setWorker(`change ${title}`, props, json, field)}
        />
      )}
    </Panel>
  );
});
