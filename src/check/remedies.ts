import { modify } from 'jsonc-parser';
import { joinPath, parentOf } from '../base/paths';
import { isPortFile } from '../dsm/conf/ports';
import { dsmKey, targetId, type Target } from '../dsm/target';
import { valueAt } from '../dsm/wizard/paths';
import { needsTidying } from '../dsm/wizard/read';
import { payloadPath } from '../project/layers';
import { textAt, type Project } from '../project/project';
import type { Edit, Fix } from './fix';
import { fileBehind, keysBehind, settingBehind } from './origins';
import type { Change, Remedy } from './rule';
import { pathInPayload, type Subject } from './subject';

/** In the author's own file, or else in the document, if the value stands there as it does in the package. */
function jsonEdit(
  { path, at, from, value }: Change & { kind: 'json' },
  project: Project,
  target: Target,
): Edit | undefined {
  const file = fileBehind(project, target, path);
  if (!file) {
    const keys = settingBehind(project, target, path, at);
    const stands =
      keys && JSON.stringify(valueAt(project.document, keys) ?? undefined) === JSON.stringify(from);
    return stands ? { kind: 'set', keys, value } : undefined;
  }
  const text = textAt(project.files, file);
  if (text === undefined || isPortFile(path) || needsTidying(text) || /^\ufeff|\r/.test(text))
    return undefined;
  const [edit, ...more] = modify(text, [...at], value, {});
  if (!edit || more.length > 0) return undefined;
  return {
    kind: 'splice',
    file,
    start: edit.offset,
    end: edit.offset + edit.length,
    text: edit.content,
  };
}

function editFor(change: Change, project: Project, { plan }: Subject): Edit | undefined {
  if (change.kind === 'skip-target') {
    return { kind: 'append', keys: ['targets', 'skip'], value: targetId(plan.target) };
  }
  if (change.kind === 'need') return { ...change, dsm: plan.target.dsm };
  if (change.kind === 'json') return jsonEdit(change, project, plan.target);
  if (change.kind === 'info') {
    const { key, value, forThisDsm } = change;
    const ownKeys = ['targets', dsmKey(plan.target.dsm), 'info', key];
    return {
      kind: 'set',
      keys: forThisDsm ? ownKeys : keysBehind(project, plan.target, key),
      value,
    };
  }

  const file = fileBehind(project, plan.target, change.path);
  if (!file) return undefined;
  if (change.kind === 'remove') return { kind: 'move', file };
  if (change.kind === 'chmod') return { kind: 'chmod', file, mode: change.mode };
  if (change.kind === 'rename' || change.kind === 'assign') {
    const to =
      change.kind === 'rename'
        ? joinPath(parentOf(file), change.name)
        : payloadPath(change.cpu, pathInPayload(change.path));
    return project.files.has(to) ? undefined : { kind: 'move', file, to };
  }
  if (textAt(project.files, file) === undefined) return undefined;
  return { kind: 'splice', file, start: change.start, end: change.end, text: change.text };
}

/** The edits that make a remedy's changes, if the project can make all of them. */
export function fixFor(remedy: Remedy | undefined, subject: Subject): Fix | undefined {
  const { project } = subject;
  if (!remedy || !project) return undefined;
  const edits = remedy.changes.map((change) => editFor(change, project, subject));
  return edits.every((edit) => edit !== undefined) ? { label: remedy.label, edits } : undefined;
}

/** One finding may have a cause in each of its targets, and its fix must mend them all. */
export function joinFixes(a: Fix | undefined, b: Fix | undefined): Fix | undefined {
  if (!a || !b || a.label !== b.label) return undefined;
  const edits = new Map([...a.edits, ...b.edits].map((edit) => [JSON.stringify(edit), edit]));
  return { label: a.label, edits: [...edits.values()] };
}
