import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { useEffect, useState } from 'react';
import { readBytes, sliceContent, type Content } from '../../../base/content';
import { isFile } from '../../../base/entry';
import { messageOf } from '../../../base/errors';
import { parseIni } from '../../../dsm/conf/ini';
import { isPortFile } from '../../../dsm/conf/ports';
import { MAX_CONF_BYTES, textOfConfFile } from '../../../project/conf/import';
import {
  namedPortFile,
  portFilePath,
  portRulesFor,
  withPortFileTakenIn,
} from '../../../project/conf/ports';
import { layersFor, mergedLayers, payloadPath } from '../../../project/layers';
import { goTo } from '../../shell/routes';
import { blobStore } from '../../store/blobs';
import { usePreviewTarget } from '../../store/preview';
import { editProject, useProject } from '../../store/project-store';
import { CodeEditor } from '../../ui/CodeEditor';
import { faultOf } from '../../ui/conf/JsonInput';
import { Panel } from '../../ui/Panel';

/** Scala scripts end in .sc too, and a payload may hold any number. */
const MAX_UNUSED_SHOWN = 3;

function useText(content: Content, path: string): { text?: string; failure?: string } {
  const [read, setRead] = useState<{ content: Content; text?: string; failure?: string }>();
  useEffect(() => {
    void readBytes(sliceContent(content, 0, MAX_CONF_BYTES + 1), blobStore)
      .then((bytes) => setRead({ content, text: textOfConfFile(bytes, path) }))
      .catch((error: unknown) => setRead({ content, failure: messageOf(error) }));
  }, [content, path]);
  return read?.content === content ? read : {};
}

interface Props {
  layer: string;
  path: string;
  content: Content;
  isUsed: boolean;
}

function PayloadPortFile({ layer, path, content, isUsed }: Props) {
  const { text = '', failure } = useText(content, path);
  const fault = faultOf(() => parseIni(text, path));
  const problem = failure ?? fault?.message;
  if (!isUsed && (problem || !text)) return null;

  const takeIn = () =>
    editProject(`take ${path} into the form`, (project) =>
      withPortFileTakenIn(project, layer, path, text),
    );
  return (
    <Panel
      title={`Your own ${path}`}
      help={
        isUsed
          ? 'DSM gets this file as it is, and the rules below have no effect.'
          : 'It is among your files, but DSM is not told of it.'
      }
      actions={
        <>
          <Button onClick={() => goTo('files', payloadPath(layer, path))}>Show in Files</Button>
          <Button variant="outlined" disabled={Boolean(problem) || !text} onClick={takeIn}>
            Take into the form
          </Button>
        </>
      }
    >
      {problem && <Alert severity="error">{problem}</Alert>}
      <CodeEditor
        label={path}
        language="ini"
        value={text}
        diagnostics={fault ? [fault] : []}
        minHeight={48}
        maxHeight={280}
      />
    </Panel>
  );
}

/** The .sc files in the previewed build's payload. */
export function PayloadPortFiles() {
  const [{ document, files }, target] = [useProject(), usePreviewTarget()];
  const payload = mergedLayers(files, target);
  const hasWorker =
    namedPortFile(document, target.dsm) ?? portRulesFor(document, target.dsm).length > 0;
  const used = hasWorker ? portFilePath(document, target.dsm, payload) : undefined;
  const unused = [...payload.keys()].filter((path) => isPortFile(path) && path !== used);
  return [...(used ? [used] : []), ...unused.slice(0, MAX_UNUSED_SHOWN)].map((path) => {
    const node = payload.get(path);
    const layer = layersFor(target).findLast((name) => files.has(payloadPath(name, path)));
    if (!isFile(node) || !layer) return null;
    return (
      <PayloadPortFile
        key={path}
        {...{ layer, path }}
        content={node.content}
        isUsed={path === used}
      />
    );
  });
}
