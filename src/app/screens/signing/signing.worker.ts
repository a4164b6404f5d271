import { expose } from 'comlink';
import { checkKeyFileSize } from '../../../build/signing/key-files';
import { generateKey, importKey, protectKey, unlockKey } from '../../../build/signing/keys';
import { applyTimestamp, MAX_SIGNATURE_BYTES } from '../../../build/signing/timestamp';
import type { Spk } from '../../../build/spk';

const api = {
  generateKey,
  unlockKey,
  protectKey,
  async importKey(file: File) {
    checkKeyFileSize(file.size, file.name);
    return importKey(new Uint8Array(await file.arrayBuffer()), file.name);
  },
  async applyTimestamp(spks: readonly Spk[], reply: File) {
    const start = await reply.slice(0, MAX_SIGNATURE_BYTES + 1).arrayBuffer();
    return applyTimestamp(spks, new Uint8Array(start), reply.name);
  },
};

export type SigningApi = typeof api;
expose(api);
