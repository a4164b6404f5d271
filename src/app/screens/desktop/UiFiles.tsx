import { isFile, type FileEntry, type FileNode } from '../../../base/entry';
import { baseName, joinPath } from '../../../base/paths';
import { HELP_TREE_FILE, SEARCH_ENTRY_FILE } from '../../../dsm/desktop/help';
import { UI_CONFIG_FILE } from '../../../dsm/desktop/ui-config';
import { stringsPath } from '../../../dsm/desktop/ui-strings';
import { linkedUiFolder, readUiText } from '../../../project/desktop/import';
import { blobStore } from '../../store/blobs';
import { usePreviewPlan } from '../../store/preview';
import { useDocument } from '../../store/project-store';
import { FileTabs } from '../../ui/FileTabs';
import { GeneratedFile } from '../../ui/GeneratedFile';
import { useLoaded } from './use-loaded';

const read = (node: FileNode) => readUiText(node, 'This file', blobStore);

function UiFile({ entry }: { entry: FileEntry }) {
  const { path, content } = entry;
  const { value, error } = useLoaded(typeof content === 'string' ? undefined : entry, read);
  return (
    <GeneratedFile
      name={path}
      text={typeof content === 'string' ? content : (value ?? error ?? '')}
    />
  );
}

/** The UI folder's own files in the previewed build, whoever wrote them. */
export function UiFiles({ language }: { language: string }) {
  const [folder, { payload }] = [useDocument(linkedUiFolder), usePreviewPlan()];
  const paths = [UI_CONFIG_FILE, stringsPath(language), HELP_TREE_FILE, SEARCH_ENTRY_FILE].map(
    (name) => joinPath(folder, name),
  );
  const present = paths.map((path) => payload.find((entry) => entry.path === path)).filter(isFile);
  return (
    <FileTabs label="Files in the UI folder" names={present.map(({ path }) => baseName(path))}>
      {(name) => {
        const entry = present.find(({ path }) => baseName(path) === name);
        return entry && <UiFile entry={entry} />;
      }}
    </FileTabs>
  );
}
