import { expose } from 'comlink';
import { BlobStore, type Blobs } from '../../base/blob-store';
import type { ProjectDocument } from '../../project/schema/document';
import { database } from '../storage/database';
import { openFolder, syncFolder, type Preference } from '../storage/linked-folder';
import { treeMirror } from './tree-mirror';

const mirror = treeMirror();

const api = {
  ...mirror.api,

  async open(handle: FileSystemDirectoryHandle) {
    const store = new BlobStore();
    return { ...(await openFolder(handle, store)), blobs: store.blobs };
  },

  /** After a reload the page stores the link itself, once it has taken the new project in. */
  async sync(projectId: string, document: ProjectDocument, blobs: Blobs, prefer?: Preference) {
    const link = await (await database()).get('folders', projectId);
    if (!link) return undefined;
    const result = await syncFolder(
      link,
      { document, files: mirror.tree() },
      new BlobStore(blobs),
      prefer,
    );
    if ('conflictAt' in result || 'reloaded' in result) return { ...result, blobs };
    await (await database()).put('folders', result.link, projectId);
    return undefined;
  },
};

export type FolderApi = typeof api;
expose(api);
