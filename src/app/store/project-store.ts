import { create } from 'zustand';
import type { ProjectDocument } from '../../project/schema/document';
import { withDocument, type DocumentRecipe, type Project } from '../../project/project';
import { withCurrentRelease } from '../../project/release';

const MAX_UNDO_STEPS = 200;
const COALESCE_WITHIN_MS = 1500;

interface Step {
  label: string;
  project: Project;
}

interface ProjectState {
  id?: string;
  project?: Project;
  past: Step[];
  future: Step[];
}

export interface EditOptions {
  /** Quick edits with the same key, such as keystrokes in one field, undo as one. */
  coalesce?: string;
}

export const useProjectStore = create<ProjectState>(() => ({ past: [], future: [] }));

let lastEdit: { key?: string; at: number } | undefined;

function opened(project: Project | undefined): Project {
  if (!project) throw new Error('No project is open.');
  return project;
}

export function currentProject(): Project {
  return opened(useProjectStore.getState().project);
}

/** For the screens of a workspace. The selector must return a stable value. */
export function useProject(): Project;
export function useProject<Value>(select: (project: Project) => Value): Value;
export function useProject(select = (project: Project): unknown => project) {
  return useProjectStore(({ project }) => select(opened(project)));
}

export function useDocument<Value>(select: (document: ProjectDocument) => Value): Value {
  return useProject(({ document }) => select(document));
}

export function showProject(id: string, project: Project): void {
  lastEdit = undefined;
  useProjectStore.setState({ id, project, past: [], future: [] });
}

/** Every change goes through here. `label` completes "Undo …", as in "rename file". */
export function editProject(
  label: string,
  change: (project: Project) => Project,
  { coalesce }: EditOptions = {},
): void {
  const before = currentProject();
  const after = change(before);
  if (after === before) return;

  const now = new Date();
  const continues =
    coalesce && lastEdit?.key === coalesce && +now - lastEdit.at < COALESCE_WITHIN_MS;
  lastEdit = { key: coalesce, at: +now };
  const versionChanged = after.document.info.version !== before.document.info.version;
  useProjectStore.setState(({ past }) => ({
    project: versionChanged ? withCurrentRelease(after, now) : after,
    past: continues ? past : [...past, { label, project: before }].slice(-MAX_UNDO_STEPS),
    future: [],
  }));
}

export function editDocument(label: string, recipe: DocumentRecipe, options?: EditOptions): void {
  editProject(label, (project) => withDocument(project, recipe), options);
}

function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
  const state = useProjectStore.getState();
  const step = state[from].at(-1);
  if (!step) return;
  lastEdit = undefined;
  useProjectStore.setState({
    project: step.project,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { label: step.label, project: currentProject() }],
  });
}

export const undo = () => travel('past', 'future');
export const redo = () => travel('future', 'past');
