import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Bytes } from '../../base/bytes';
import type { TreeNode } from '../../base/entry';
import { InputError, messageOf } from '../../base/errors';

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
  /** Apart from the document, as most edits leave it alone. */
  trees: { key: string; value: ReadonlyMap<string, TreeNode> };
  blobs: { key: [projectId: string, blobId: string]; value: Blob };
}

let connection: Promise<IDBPDatabase<Schema>> | undefined;

async function connect(): Promise<IDBPDatabase<Schema>> {
  const opened = await openDB<Schema>('spk-designer', 1, {
    upgrade(created) {
      created.createObjectStore('projects', { keyPath: 'id' });
      created.createObjectStore('trees');
      created.createObjectStore('blobs');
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
