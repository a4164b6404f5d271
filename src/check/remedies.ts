import { joinPath, parentOf } from '../base/paths';
import { targetId } from '../dsm/target';
import { textAt, type Project } from '../project/project';
import type { Edit, Fix } from './fix';
import { fileBehind, keysBehind } from './origins';
import type { Change, Remedy } from './rule';
import type { Subject } from './subject';

function editFor(change: Change, project: Project, { plan }: Subject): Edit | undefined {
  if (change.kind === 'skip-target') {
    return { kind: 'append', keys: ['targets', 'skip'], value: targetId(plan.target) };
  }
  if (change.kind === 'info') {
    return { kind: 'set', keys: keysBehind(project, plan.target, change.key), value: change.value };
  }

  const file = fileBehind(project, plan.target, change.path);
  if (!file) return undefined;
  if (change.kind === 'remove') return { kind: 'move', file };
  if (change.kind === 'chmod') return { kind: 'chmod', file, mode: change.mode };
  if (change.kind === 'rename') {
    const to = joinPath(parentOf(file), change.name);
    return project.files.has(to) ? undefined : { kind: 'move', file, to };
  }
  if (change.kind === 'json' || textAt(project.files, file) === undefined) return undefined;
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
