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

/** The contents of one target's members and payload by path, after a trip through spk.json. */
export function plannedFiles({ document, files }, target) {
  const saved = { document: readDocument(JSON.parse(JSON.stringify(document)), 'spk.json'), files };
  const { info, members, payload } = planTarget(saved, target);
  const contents = [...payload, ...members]
    .filter(isFile)
    .map(({ path, content }) => [path, content]);
  return { ...Object.fromEntries(contents), info: Object.fromEntries(info) };
}
