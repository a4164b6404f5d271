import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useRef } from 'react';
import { EXECUTABLE_MODE } from '../../../base/entry';
import { layerLabel } from '../../../project/layers';
import { MEMBERS_FOLDER, withFiles, withText } from '../../../project/project';
import {
  problemOf,
  useFileDiagnostics,
  useFileFindings,
  useRequestedLine,
  withKeys,
} from '../../store/findings';
import { editProject, useProject } from '../../store/project-store';
import { CodeEditor, type CodeEditorHandle } from '../../ui/CodeEditor';
import { ProblemLine } from '../../ui/Field';
import { Panel } from '../../ui/Panel';
import { DSM_VARIABLE_COMPLETIONS, wizardCompletions } from './completions';
import type { ScriptItem } from './script-list';
import { SnippetMenu } from './SnippetMenu';

interface Props {
  script: ScriptItem;
  onRename: () => void;
}

export function ScriptEditor({ script: { name, path, lifecycle, origin, text }, onRename }: Props) {
  const completions = [...wizardCompletions(useProject(), name), ...DSM_VARIABLE_COMPLETIONS];
  const [findings, diagnostics] = [useFileFindings(path), useFileDiagnostics(path)];
  const editor = useRef<CodeEditorHandle>(null);
  const showRequestedLine = useRequestedLine(path);
  const write = (edited: string) =>
    editProject(`edit ${name}`, (project) => withText(project, path, edited, EXECUTABLE_MODE), {
      coalesce: path,
    });
  const remove = () =>
    editProject(`remove ${name}`, (project) => withFiles(project, [[path, undefined]]));
  const [root, layer = ''] = path.split('/');

  const actions = origin === 'authored' && (
    <>
      {!lifecycle && (
        <Button size="small" onClick={onRename}>
          Rename
        </Button>
      )}
      <Button size="small" onClick={remove}>
        {lifecycle && !lifecycle.optional ? 'Back to the default' : 'Delete'}
      </Button>
    </>
  );
  return (
    <Panel
      title={lifecycle?.title ?? name}
      help={
        lifecycle
          ? `${lifecycle.when} ${lifecycle.onFailure}`
          : 'Packed beside the scripts, for them to use.'
      }
      actions={
        <>
          <SnippetMenu undoKey={path} onInsert={(snippet) => editor.current?.insert(snippet)} />
          {actions}
        </>
      }
    >
      {root === MEMBERS_FOLDER && (
        <Alert severity="info">This copy is packed only for: {layerLabel(layer)}.</Alert>
      )}
      {origin === 'authored' && text === undefined ? (
        <Alert severity="info">This file is not text. It is packed as it is.</Alert>
      ) : (
        <div data-field={`scripts/${name}`}>
          <CodeEditor
            ref={(handle) => {
              editor.current = handle;
              showRequestedLine(handle);
            }}
            key={path}
            label={`Script ${name}`}
            language="shell"
            value={text ?? '#!/bin/sh\nexit 0\n'}
            onChange={write}
            completions={completions}
            diagnostics={diagnostics}
            minHeight={340}
            maxHeight="calc(100dvh - 330px)"
          />
        </div>
      )}
      {withKeys(findings).map(([key, finding]) => (
        <ProblemLine
          key={key}
          problem={{
            ...problemOf(finding),
            message: `${finding.line ? `Line ${finding.line}: ` : ''}${finding.message}`,
          }}
        />
      ))}
      <Typography variant="body2" sx={{ color: 'text.secondary' }}>
        {origin === 'generated' &&
          'Written for you, and kept up to date. Edit it to make it your own. '}
        {origin === 'absent' && 'Most packages do without this one. Edit it to add it. '}
        Type <code>$</code> to see the variables that DSM and your wizards set.
      </Typography>
    </Panel>
  );
}
