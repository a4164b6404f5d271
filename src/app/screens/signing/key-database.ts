import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { InputError, messageOf } from '../../../base/errors';
import type { PrivateKeyFile } from '../../../build/signing/key-info';

interface Schema extends DBSchema {
  /** By fingerprint. Each is encrypted with its passphrase. */
  keys: { key: string; value: PrivateKeyFile };
  settings: { key: 'activeKey'; value: string | undefined };
}

/** Apart from the projects' database, so that nothing that copies a project can reach a key. */
async function withDatabase<Result>(work: (database: IDBPDatabase<Schema>) => Promise<Result>) {
  let database: IDBPDatabase<Schema> | undefined;
  try {
    database = await openDB<Schema>('spk-designer-keys', 1, {
      upgrade(created) {
        created.createObjectStore('keys');
        created.createObjectStore('settings');
      },
    });
    return await work(database);
  } catch (cause) {
    throw new InputError(`This browser cannot store keys (${messageOf(cause)}).`, { cause });
  } finally {
    database?.close();
  }
}

export function loadKeptKeys() {
  return withDatabase(async (database) => ({
    files: await database.getAll('keys'),
    active: await database.get('settings', 'activeKey'),
  }));
}

export async function saveKey(file: PrivateKeyFile): Promise<void> {
  if (!file.hasPassphrase) throw new Error('A key without a passphrase is never stored.');
  await withDatabase((database) => database.put('keys', file, file.info.fingerprint));
}

export function deleteKey(fingerprint: string): Promise<void> {
  return withDatabase((database) => database.delete('keys', fingerprint));
}

export async function saveActiveKey(fingerprint: string | undefined): Promise<void> {
  await withDatabase((database) => database.put('settings', fingerprint, 'activeKey'));
}
