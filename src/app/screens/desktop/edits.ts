import { withDesktop, type DesktopRecipe } from '../../../project/desktop/edits';
import type { Desktop } from '../../../project/schema/desktop';
import { editProject, useDocument } from '../../store/project-store';

const NO_DESKTOP: Desktop = {};

export const useDesktop = () => useDocument(({ desktop }) => desktop ?? NO_DESKTOP);

export function editDesktop(label: string, recipe: DesktopRecipe, coalesce?: string): void {
  editProject(label, (project) => withDesktop(project, recipe), { coalesce });
}
