import ContentCopyRounded from '@mui/icons-material/ContentCopyRounded';
import CreateNewFolderOutlined from '@mui/icons-material/CreateNewFolderOutlined';
import DeleteOutlineRounded from '@mui/icons-material/DeleteOutlineRounded';
import DownloadRounded from '@mui/icons-material/DownloadRounded';
import DriveFileMoveOutlined from '@mui/icons-material/DriveFileMoveOutlined';
import DriveFileRenameOutlineRounded from '@mui/icons-material/DriveFileRenameOutlineRounded';
import EditNoteRounded from '@mui/icons-material/EditNoteRounded';
import LinkRounded from '@mui/icons-material/LinkRounded';
import LockOutlined from '@mui/icons-material/LockOutlined';
import NoteAddOutlined from '@mui/icons-material/NoteAddOutlined';
import type { ComponentType } from 'react';
import { parentOf } from '../../../base/paths';
import { payloadPath, SHARED_LAYER } from '../../../project/layers';
import { downloadFile, remove } from './edits';
import { isLayer, type Item } from './payload-index';
import type { Programs } from './use-programs';
import { showDialog } from './view-store';

/** Something to do with the selection, offered as a button, in the context menu and by its key. */
export interface Command {
  label: string;
  Icon: ComponentType<{ fontSize?: 'small' }>;
  key?: 'Enter' | 'F2' | 'Delete';
  run: () => void;
}

/** The folder that takes what is created, pasted or dropped at an item. */
export function folderAt(item: Item | undefined): string {
  if (!item) return payloadPath(SHARED_LAYER);
  return item.children ? item.path : parentOf(item.path);
}

export function creationCommands(folder: string): Command[] {
  const create = (type: 'file' | 'folder' | 'link') => () =>
    showDialog({ kind: 'create', type, folder });
  return [
    { label: 'New text file', Icon: NoteAddOutlined, run: create('file') },
    { label: 'New folder', Icon: CreateNewFolderOutlined, run: create('folder') },
    { label: 'New link', Icon: LinkRounded, run: create('link') },
  ];
}

export function commandsFor(items: readonly Item[], programs: Programs): Command[] {
  const [first] = items;
  if (!first) return [];
  const { path } = first;
  const paths = items.map((item) => item.path);
  const only = items.length === 1 && !isLayer(first) ? first.node.type : undefined;
  const isText = only === 'file' && (programs.byPath.get(path)?.kind ?? 'script') === 'script';
  const commands: (Command | false)[] = [
    isText && {
      label: 'Edit',
      Icon: EditNoteRounded,
      key: 'Enter',
      run: () => showDialog({ kind: 'edit', path }),
    },
    only === 'link' && {
      label: 'Change target',
      Icon: LinkRounded,
      key: 'Enter',
      run: () => showDialog({ kind: 'retarget', path }),
    },
    only !== undefined && {
      label: 'Rename',
      Icon: DriveFileRenameOutlineRounded,
      key: 'F2',
      run: () => showDialog({ kind: 'rename', path }),
    },
    { label: 'Move', Icon: DriveFileMoveOutlined, run: () => showDialog({ kind: 'move', paths }) },
    { label: 'Copy', Icon: ContentCopyRounded, run: () => showDialog({ kind: 'copy', paths }) },
    items.some(({ node }) => node.type !== 'link') && {
      label: 'Permissions',
      Icon: LockOutlined,
      run: () => showDialog({ kind: 'modes', paths }),
    },
    only === 'file' && { label: 'Download', Icon: DownloadRounded, run: () => downloadFile(path) },
    { label: 'Delete', Icon: DeleteOutlineRounded, key: 'Delete', run: () => remove(paths) },
  ];
  return commands.filter((command) => command !== false);
}
