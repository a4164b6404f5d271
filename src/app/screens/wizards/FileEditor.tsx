import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { parseWizardName } from '../../../dsm/wizard/files';
import { tryReadWizard } from '../../../dsm/wizard/read';
import { layerLabel } from '../../../project/layers';
import { MEMBERS_FOLDER, withFiles, withText } from '../../../project/project';
import { useFileDiagnostics, useRequestedLine } from '../../store/findings';
import { editProject } from '../../store/project-store';
import { CodeEditor } from '../../ui/CodeEditor';
import { Panel } from '../../ui/Panel';
import { DSM_VARIABLE_COMPLETIONS } from '../scripts/completions';
import { openTexts } from './file-actions';
import { JsonEditor } from './JsonEditor';
import type { WizardFile } from './source';

function helpFor(name: string): string {
  const known = parseWizardName(name);
  if (!known) return 'DSM does not look for this name. It is packed beside the wizards.';
  return known.dynamic
    ? 'DSM runs this script, and shows the pages that it writes to $SYNOPKG_TEMP_LOGFILE.'
    : 'This file is packed exactly as it is.';
}

/** A wizard that is the author's own file: a script, or JSON that the designer has not taken in. */
export function FileEditor({ file, hidesDesign }: { file: WizardFile; hidesDesign: boolean }) {
  const { path, name, text } = file;
  const diagnostics = useFileDiagnostics(path);
  const editor = useRequestedLine(path);
  const [root, layer = ''] = path.split('/');
  const isJson = parseWizardName(name)?.dynamic === false;
  const canDesign = isJson && root !== MEMBERS_FOLDER && !tryReadWizard(text, name).error;
  const write = (edited: string) =>
    editProject(`edit ${name}`, (project) => withText(project, path, edited), { coalesce: path });
  const remove = () =>
    editProject(`delete ${name}`, (project) => withFiles(project, [[path, undefined]]));

  const actions = (
    <>
      {canDesign && (
        <Button size="small" variant="contained" onClick={() => openTexts(new Map([[name, text]]))}>
          Open in the designer
        </Button>
      )}
      <Button size="small" aria-label={`Delete ${name}`} onClick={remove}>
        Delete
      </Button>
    </>
  );
  return (
    <Panel title={name} help={helpFor(name)} actions={actions}>
      {root === MEMBERS_FOLDER && (
        <Alert severity="info">This copy is packed only for: {layerLabel(layer)}.</Alert>
      )}
      {hidesDesign && (
        <Alert severity="info">
          It takes the place of the steps that you designed. Delete it to get them back.
        </Alert>
      )}
      <div data-field={path} style={{ display: 'grid', gap: 12 }}>
        {isJson ? (
          <JsonEditor ref={editor} key={path} name={name} text={text} onChange={write} />
        ) : (
          <CodeEditor
            ref={editor}
            key={path}
            label={`Script ${name}`}
            language="shell"
            value={text}
            onChange={write}
            completions={DSM_VARIABLE_COMPLETIONS}
            diagnostics={diagnostics}
            minHeight={300}
            maxHeight="max(300px, 100dvh - 400px)"
          />
        )}
      </div>
    </Panel>
  );
}
