import { file } from '../base/entry';
import { blankProject } from '../project/new-project';
import { withDocument } from '../project/project';

export const NOW = new Date('2026-01-02T03:04:05Z');

/** A project with these files (text, bytes or nodes, by project path) and document edits. */
export function projectWith(files = {}, recipe = () => {}) {
  const nodes = Object.entries(files).map(([path, value]) => [
    path,
    value.type ? value : file(value),
  ]);
  return withDocument(blankProject({ name: 'demo', now: NOW, files: new Map(nodes) }), recipe);
}

/** The 64 bytes that identify a program, and no more. */
export function bareElfHeader({ machine, bits = 64, bigEndian = false, flags = 0 }) {
  const bytes = new Uint8Array(64);
  bytes.set([0x7f, 0x45, 0x4c, 0x46, bits / 32, bigEndian ? 2 : 1, 1]);
  const view = new DataView(bytes.buffer);
  view.setUint16(16, 2, !bigEndian);
  view.setUint16(18, machine, !bigEndian);
  view.setUint32(bits === 32 ? 36 : 48, flags, !bigEndian);
  return bytes;
}
