import { expose } from 'comlink';
import { conversionNotes, toMasterPng } from '../../../image/master';

const api = {
  async convert(image: Blob) {
    const bytes = new Uint8Array(await image.arrayBuffer());
    return { png: new Blob([await toMasterPng(bytes)]), notes: conversionNotes(bytes) };
  },
};

export type ConvertApi = typeof api;
expose(api);
