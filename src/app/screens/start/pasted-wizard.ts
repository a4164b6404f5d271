import { blankProject } from '../../../project/new-project';
import { importWizardFiles } from '../../../project/wizards/import';
import { notify } from '../../store/notices';
import { createProject } from '../../store/session';
import { pastedWizard } from '../wizards/file-actions';

/** Opens a new project that holds nothing but the wizard. */
export async function previewPasted(text: string): Promise<void> {
  const blank = blankProject({ name: 'my-package', now: new Date() });
  const { project, notes } = importWizardFiles(blank, pastedWizard(text, 'install'));
  await createProject(project, { section: 'wizards' });
  if (notes.length > 0) notify('Opened the wizard. What you should know:', 'info', notes);
}
