import { create } from 'zustand';
import type { PrivateKeyFile, SigningKey } from '../../../build/signing/key-info';
import { deleteKey, loadKeptKeys, saveActiveKey, saveKey } from './key-database';
import { inSigningWorker } from './worker-bridge';

export interface HeldKey {
  file: PrivateKeyFile;
  /** Absent while it is locked. */
  unlocked?: SigningKey;
  /** Whether it is stored in this browser, rather than only in this tab's memory. */
  isKept: boolean;
  /** Set while no file is known to hold it. */
  needsBackup?: boolean;
}

interface KeyState {
  keys: readonly HeldKey[];
  /** The fingerprint of the key that signs builds. */
  active?: string;
}

export const useKeyStore = create<KeyState>(() => ({ keys: [] }));

export const fingerprintOf = (key: HeldKey) => key.file.info.fingerprint;

const activeIn = ({ keys, active }: KeyState) => keys.find((key) => fingerprintOf(key) === active);

export function useActiveKey(): HeldKey | undefined {
  return useKeyStore(activeIn);
}

/** The key that builds are signed with: chosen, and unlocked. */
export function useSigningKey(): SigningKey | undefined {
  return useActiveKey()?.unlocked;
}

export function currentSigningKey(): SigningKey | undefined {
  return activeIn(useKeyStore.getState())?.unlocked;
}

function findKey(fingerprint: string): HeldKey | undefined {
  return useKeyStore.getState().keys.find((key) => fingerprintOf(key) === fingerprint);
}

export function updateKey(held: HeldKey, change: Partial<HeldKey>): void {
  const isSame = (key: HeldKey) => fingerprintOf(key) === fingerprintOf(held);
  useKeyStore.setState(({ keys }) => ({
    keys: keys.map((key) => (isSame(key) ? { ...key, ...change } : key)),
  }));
}

export function chooseKey(fingerprint: string | undefined): void {
  useKeyStore.setState({ active: fingerprint });
  // Where storage is refused, the choice still holds for this tab.
  saveActiveKey(fingerprint).catch(() => undefined);
}

/** Unlocks a key and signs with it from now on. A newer export of a known key replaces the old. */
export async function addKey(file: PrivateKeyFile, { passphrase = '', needsBackup = false } = {}) {
  const unlocked = await inSigningWorker((api) => api.unlockKey(file, passphrase));
  const known = findKey(file.info.fingerprint);
  const added = { file, unlocked, isKept: false, needsBackup };
  // A stored copy stays as it is unless the new one can be encrypted in its place.
  if (known?.isKept && file.hasPassphrase) await keepKey(added, passphrase);
  if (known) updateKey(known, { file, unlocked, needsBackup });
  else useKeyStore.setState(({ keys }) => ({ keys: [...keys, added] }));
  chooseKey(file.info.fingerprint);
}

export async function unlockKey(key: HeldKey, passphrase: string): Promise<void> {
  updateKey(key, { unlocked: await inSigningWorker((api) => api.unlockKey(key.file, passphrase)) });
}

/** Stores a key, encrypted with the passphrase that it has, or else with this new one. */
export async function keepKey(key: HeldKey, passphrase: string): Promise<void> {
  if (key.file.hasPassphrase) await unlockKey(key, passphrase);
  const file = await inSigningWorker((api) => api.protectKey(key.file, passphrase));
  await saveKey(file);
  updateKey(key, { file, isKept: true });
}

export async function stopKeeping(key: HeldKey): Promise<void> {
  await deleteKey(fingerprintOf(key));
  // This tab may now hold the only copy.
  updateKey(key, { isKept: false, needsBackup: true });
}

export async function removeKey(held: HeldKey): Promise<void> {
  const fingerprint = fingerprintOf(held);
  if (held.isKept) await deleteKey(fingerprint);
  useKeyStore.setState(({ keys }) => ({
    keys: keys.filter((key) => fingerprintOf(key) !== fingerprint),
  }));
  if (useKeyStore.getState().active === fingerprint) chooseKey(undefined);
}

async function restoreKeptKeys(): Promise<void> {
  const { files, active } = await loadKeptKeys();
  const kept = files.filter(({ info }) => !findKey(info.fingerprint));
  useKeyStore.setState((state) => ({
    keys: [...kept.map((file) => ({ file, isKept: true })), ...state.keys],
    active: state.active ?? active,
  }));
}

// A browser that refuses storage has no kept keys. Trying to keep one reports it.
restoreKeptKeys().catch(() => undefined);

window.addEventListener('beforeunload', (event) => {
  const { keys } = useKeyStore.getState();
  if (keys.some(({ needsBackup, isKept }) => needsBackup && !isKept)) event.preventDefault();
});
