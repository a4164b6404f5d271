import type { Blobs } from '../../base/blob-store';
import type { Bytes } from '../../base/bytes';
import type { Tree } from '../../base/entry';
import { InputError, messageOf } from '../../base/errors';
import { displayNameOf, type Project } from '../../project/project';
import { database, type ProjectRecord } from './database';
import { changedShards } from './shards';

const ALL_STORES = ['projects', 'trees', 'blobs', 'folders'] as const;

export class ConflictError extends InputError {
  constructor() {
    super('Another tab has changed or deleted this project.');
  }
}

const rowsOfProject = (id: string) => IDBKeyRange.bound([id], [id, []]);

/** Runs writes that all happen or all do not. */
async function atomically<Result>(
  work: (transaction: WriteTransaction) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  signal?.throwIfAborted();
  const transaction = await beginWrite();
  // A transaction that is writing its blobs can no longer be aborted, but nobody need wait for it.
  let onAbort = (): void => undefined;
  const aborted = new Promise<never>((_, reject) => (onAbort = () => reject(new Error('Aborted'))));
  signal?.addEventListener('abort', onAbort);
  try {
    const [result] = await Promise.race([
      Promise.all([work(transaction), transaction.done]),
      aborted,
    ]);
    return result;
  } catch (error) {
    try {
      transaction.abort();
    } catch {
      // It has already ended, or is about to.
    }
    signal?.throwIfAborted();
    if (error instanceof InputError) throw error;
    const cause = transaction.error ?? error;
    const isFull = cause instanceof Error && cause.name === 'QuotaExceededError';
    throw new InputError(
      isFull
        ? "The browser's storage is full. Free some disk space, or delete a project that you have saved as a file."
        : `The browser could not store the project: ${messageOf(cause)}`,
    );
  } finally {
    signal?.removeEventListener('abort', onAbort);
  }
}

const beginWrite = async () => (await database()).transaction(ALL_STORES, 'readwrite');
type WriteTransaction = Awaited<ReturnType<typeof beginWrite>>;

async function putMissingBlobs(
  transaction: WriteTransaction,
  id: string,
  blobs: Blobs,
): Promise<string[]> {
  const store = transaction.objectStore('blobs');
  const present = new Set((await store.getAllKeys(rowsOfProject(id))).map(([, blobId]) => blobId));
  const missing = [...blobs].filter(([blobId]) => !present.has(blobId));
  await Promise.all(missing.map(([blobId, blob]) => store.put(blob, [id, blobId])));
  return missing.map(([blobId]) => blobId);
}

async function storedCopies(id: string, blobIds: readonly string[]): Promise<Blobs> {
  const { store } = (await database()).transaction('blobs');
  const found = await Promise.all(blobIds.map((blobId) => store.get([id, blobId])));
  return new Map(
    blobIds.flatMap((blobId, index) => (found[index] ? [[blobId, found[index]]] : [])),
  );
}

/** Returns the stored copies, which outlive any change to the files that were dropped. */
export async function storeBlobs(id: string, blobs: Blobs, signal?: AbortSignal): Promise<Blobs> {
  return storedCopies(
    id,
    await atomically((transaction) => putMissingBlobs(transaction, id, blobs), signal),
  );
}

interface Save {
  id: string;
  project: Project;
  /** The revision that this tab last saw; 0 for a new project. */
  revision: number;
  /** Absent when the files are as they were. */
  changed?: { since?: Tree; blobs: Blobs };
  icon?: Bytes;
}

/** Returns the stored copies of the blobs that were new. */
export async function storeProject(
  { id, project, revision, changed, icon }: Save,
  signal?: AbortSignal,
): Promise<Blobs> {
  const added = await atomically(async (transaction) => {
    const projects = transaction.objectStore('projects');
    const before = await projects.get(id);
    if ((before?.revision ?? 0) !== revision) throw new ConflictError();
    const { document, files } = project;
    await projects.put({
      id,
      revision: revision + 1,
      savedAt: Date.now(),
      name: displayNameOf(document),
      version: document.info.version ?? '',
      icon: icon ?? before?.icon,
      document,
    });
    if (!changed) return [];
    for (const [shard, part] of changedShards(files, changed.since)) {
      await transaction.objectStore('trees').put(part, [id, shard]);
    }
    return putMissingBlobs(transaction, id, changed.blobs);
  }, signal);
  return storedCopies(id, added);
}

export async function fetchProject(id: string) {
  const transaction = (await database()).transaction(ALL_STORES);
  const store = transaction.objectStore('blobs');
  const [record, shards, keys, values] = await Promise.all([
    transaction.objectStore('projects').get(id),
    transaction.objectStore('trees').getAll(rowsOfProject(id)),
    store.getAllKeys(rowsOfProject(id)),
    store.getAll(rowsOfProject(id)),
  ]);
  if (!record)
    throw new InputError('This browser holds no such project. It may have been deleted.');
  const blobs: Blobs = new Map(
    keys.flatMap(([, blobId], index) => (values[index] ? [[blobId, values[index]]] : [])),
  );
  return { record, files: new Map(shards.flatMap((part) => [...part])), blobs };
}

/** Deletes blobs unless the project has been saved again since `revision`. */
export function deleteBlobs(
  id: string,
  revision: number,
  blobIds: readonly string[],
): Promise<void> {
  return atomically(async (transaction) => {
    if ((await transaction.objectStore('projects').get(id))?.revision !== revision) return;
    await Promise.all(
      blobIds.map((blobId) => transaction.objectStore('blobs').delete([id, blobId])),
    );
  });
}

/** The most recently saved first. */
export async function listProjects(): Promise<ProjectRecord[]> {
  return (await (await database()).getAll('projects')).sort((a, b) => b.savedAt - a.savedAt);
}

export function deleteProject(id: string): Promise<void> {
  return atomically(async (transaction) => {
    await transaction.objectStore('projects').delete(id);
    await transaction.objectStore('trees').delete(rowsOfProject(id));
    await transaction.objectStore('folders').delete(id);
    await transaction.objectStore('blobs').delete(rowsOfProject(id));
  });
}
