import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Bytes } from '../../base/bytes';
import type { Tree } from '../../base/entry';
import { InputError, messageOf } from '../../base/errors';
import type { FolderLink } from './linked-folder';

export interface ProjectRecord {
  id: string;
  /** Rises with each save, so that a tab notices another tab's work. */
  revision: number;
  savedAt: number;
  name: string;
  version: string;
  icon?: Bytes;
  /** Of any released format; `readDocument` migrates it. */
  document: unknown;
}

interface Schema extends DBSchema {
  projects: { key: string; value: ProjectRecord };
  /** A project's file list in parts, so that a small edit to a large project writes little. */
  trees: { key: [projectId: string, shard: number]; value: Tree };
  /** The folder on disk that a project is edited in. */
  folders: { key: string; value: FolderLink };
  blobs: { key: [projectId: string, blobId: string]; value: Blob };
}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

async function connect(): Promise<IDBPDatabase<Schema>> {
  const opened = await openDB<Schema>('spk-designer', 1, {
    upgrade(created) {
      created.createObjectStore('projects', { keyPath: 'id' });
      created.createObjectStore('trees');
      created.createObjectStore('blobs');
      created.createObjectStore('folders');
    },
    // A newer release in another tab is waiting to upgrade the database.
    blocking() {
      opened.close();
      connection = undefined;
    },
    terminated: () => (connection = undefined),
  });
  return opened;
}

export class StorageRefusedError extends InputError {}

export function database(): Promise<IDBPDatabase<Schema>> {
  connection ??= connect().catch((error: unknown) => {
    connection = undefined;
    throw new StorageRefusedError(
      `This browser does not let the page store projects (${messageOf(error)}).`,
    );
  });
  return connection;
}
