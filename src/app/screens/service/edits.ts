import type { Service } from '../../../project/schema/service';
import { withService } from '../../../project/service/edits';
import { editProject, useDocument } from '../../store/project-store';

const NO_SERVICE: Service = {};

export const useService = () => useDocument(({ service }) => service ?? NO_SERVICE);

/** For typing: quick changes with the same label undo as one. */
export function editService(label: string, change: Service): void {
  editProject(label, (project) => withService(project, change), { coalesce: `service ${label}` });
}
