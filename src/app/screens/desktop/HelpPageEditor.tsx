import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Skeleton from '@mui/material/Skeleton';
import { useState } from 'react';
import { isFile, type FileNode } from '../../../base/entry';
import { pathProblem } from '../../../base/paths';
import { helpPageHtml } from '../../../dsm/desktop/help';
import { LANGUAGES } from '../../../dsm/languages';
import { BASE_LANGUAGE } from '../../../dsm/desktop/ui-strings';
import { helpPagePath, shownText } from '../../../project/desktop/desktop';
import { helpPageAt } from '../../../project/desktop/edits';
import { readUiText } from '../../../project/desktop/import';
import { layersFor, payloadPath, SHARED_LAYER } from '../../../project/layers';
import { withText } from '../../../project/project';
import type { HelpPage } from '../../../project/schema/desktop';
import { blobStore } from '../../store/blobs';
import { usePreviewTarget } from '../../store/preview';
import { editProject, useProject } from '../../store/project-store';
import { CodeEditor } from '../../ui/CodeEditor';
import { Hint } from '../../ui/conf/parts';
import { FieldRow } from '../../ui/Field';
import { SelectInput } from '../../ui/inputs';
import { SafeHtml } from '../../ui/wizard/SafeHtml';
import { useDesktop } from './edits';
import { TitleInput } from './TitleInput';
import { useLoaded } from './use-loaded';

const LANGUAGE_CHOICES = LANGUAGES.map(({ code, name }) => ({ value: code, label: name }));
const PAPER = {
  p: 2.5,
  maxHeight: 320,
  overflow: 'auto',
  overflowWrap: 'anywhere',
  border: 1,
  borderColor: 'divider',
  borderRadius: 1,
  bgcolor: '#fff',
  color: '#39434e',
  fontSize: 13,
  '& h1': { mt: 0, fontSize: 22, fontWeight: 500 },
  '& h2': { fontSize: 16 },
  '& a': { color: '#0b6fd3' },
};

const readPage = (node: FileNode) => readUiText(node, 'This page', blobStore);

export function HelpPageEditor({ page, at }: { page: HelpPage; at: number[] }) {
  const [files, desktop, target] = [
    useProject((project) => project.files),
    useDesktop(),
    usePreviewTarget(),
  ];
  const [language, setLanguage] = useState<string>(BASE_LANGUAGE);
  const pathIn = (code: string) => {
    const path = helpPagePath(desktop, page.file, code);
    const copies = layersFor(target).map((layer) => payloadPath(layer, path));
    return copies.reverse().find((copy) => files.has(copy)) ?? payloadPath(SHARED_LAYER, path);
  };
  const path = pathIn(language);
  const node = [files.get(path), files.get(pathIn(BASE_LANGUAGE))].find(isFile);
  const loaded = useLoaded(typeof node?.content === 'string' ? undefined : node, readPage);
  const own = typeof node?.content === 'string' ? node.content : loaded.value;
  const html = node ? own : helpPageHtml(shownText(desktop, page.title), '');
  const error = pathProblem(path) ?? loaded.error;
  const write = (text: string) =>
    editProject('edit a help page', (project) => withText(project, path, text), { coalesce: path });

  return (
    <>
      <FieldRow minWidth={170}>
        <TitleInput
          label="Page title"
          field={['desktop.help', ...at, 'title'].join('.')}
          newKey="help:title"
          value={page.title}
          set={({ help }, title) => Object.assign(helpPageAt(help, at) ?? {}, { title })}
        />
        <SelectInput
          label="Language of the page"
          choices={LANGUAGE_CHOICES}
          value={language}
          onChange={setLanguage}
        />
      </FieldRow>
      {error && <Alert severity="warning">{error}</Alert>}
      {!error && html === undefined && <Skeleton variant="rounded" height={200} />}
      {!error && html !== undefined && (
        <>
          <CodeEditor
            key={path}
            label={`Help page ${page.file}`}
            language="html"
            value={html}
            onChange={write}
            maxHeight={340}
          />
          <Hint>
            {files.has(path) ? 'Among your files as ' : 'Your first edit makes '}
            <code>{helpPagePath(desktop, page.file, language)}</code>. The preview runs no script
            and loads no image.
          </Hint>
          <Box role="region" aria-label="Help preview" tabIndex={0} sx={PAPER}>
            <SafeHtml html={html} />
          </Box>
        </>
      )}
    </>
  );
}
