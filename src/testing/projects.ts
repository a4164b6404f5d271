import { file, isFile } from '../base/entry';
import { planTarget } from '../plan/plan-target';
import { blankProject } from '../project/new-project';
import { withDocument } from '../project/project';
import { readDocument } from '../project/schema/migrations';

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

/** The contents of one target's members and payload by path, after a trip through spk.json. */
export function plannedFiles({ document, files }, target) {
  const saved = { document: readDocument(JSON.parse(JSON.stringify(document)), 'spk.json'), files };
  const { info, members, payload } = planTarget(saved, target);
  const contents = [...payload, ...members]
    .filter(isFile)
    .map(({ path, content }) => [path, content]);
  return { ...Object.fromEntries(contents), info: Object.fromEntries(info) };
}
