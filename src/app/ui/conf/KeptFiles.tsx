import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { keptFiles, parseSetting, withKeptFileTakenIn } from '../../../project/conf/import';
import type { ConfFile, KeptFile } from '../../../project/conf/import';
import { layerLabel, SHARED_LAYER } from '../../../project/layers';
import { withFiles, withText } from '../../../project/project';
import { editProject, useProject } from '../../store/project-store';
import { CodeEditor } from '../CodeEditor';
import { Panel } from '../Panel';
import { faultOf } from './JsonInput';

function KeptFilePanel({ kept }: { kept: KeptFile }) {
  const { path, layer, name, text } = kept;
  const fault = faultOf(() => parseSetting(name, text, name));
  const builds = layer === SHARED_LAYER ? 'every build' : layerLabel(layer);
  const drop = () =>
    editProject(`drop ${name}`, (project) => withFiles(project, [[path, undefined]]));
  const takeIn = () =>
    editProject(`take ${name} into the form`, (project) => withKeptFileTakenIn(project, kept));
  const change = (typed: string) =>
    editProject(`edit ${name}`, (project) => withText(project, path, typed), { coalesce: path });
  return (
    <div data-field={path}>
      <Panel
        title={`Your own conf/${name}`}
        help={`For ${builds}, this file is packed as it is, and the form below has no effect.`}
        actions={
          <>
            <Button color="error" onClick={drop}>
              Drop the file
            </Button>
            <Button variant="outlined" disabled={Boolean(fault)} onClick={takeIn}>
              Take into the form
            </Button>
          </>
        }
      >
        {fault && <Alert severity="error">{fault.message}</Alert>}
        <CodeEditor
          label={path}
          language={name.startsWith('PKG_') ? 'ini' : 'json'}
          value={text}
          onChange={change}
          diagnostics={fault ? [fault] : []}
          maxHeight={320}
        />
      </Panel>
    </div>
  );
}

/** Files of these names that win over the form, to mend or drop. */
export function KeptFiles({ names }: { names: readonly ConfFile[] }) {
  return keptFiles(useProject(({ files }) => files))
    .filter(({ name }) => names.includes(name))
    .map((kept) => <KeptFilePanel key={kept.path} kept={kept} />);
}
