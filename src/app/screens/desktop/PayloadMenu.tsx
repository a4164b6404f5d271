import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { joinPath } from '../../../base/paths';
import { UI_CONFIG_FILE } from '../../../dsm/desktop/ui-config';
import { linkedUiFolder, takeUiIntoForms, uiFileCopies } from '../../../project/desktop/import';
import type { Project } from '../../../project/project';
import { goTo } from '../../shell/routes';
import { blobStore } from '../../store/blobs';
import { notify } from '../../store/notices';
import { editProject, useProject } from '../../store/project-store';
import { Panel } from '../../ui/Panel';
import { useLoaded } from './use-loaded';

const take = (project: Project) => takeUiIntoForms(project, blobStore);

/** The `config` among the author's files, if there is one, and the project with it taken into the forms. */
export function usePayloadMenu() {
  const project = useProject();
  const [path] = uiFileCopies(project, UI_CONFIG_FILE).keys();
  const { value: taken, error } = useLoaded(path ? project : undefined, take);
  const name = joinPath(linkedUiFolder(project.document), UI_CONFIG_FILE);
  return path ? { path, name, taken, error } : undefined;
}

type PayloadMenuState = NonNullable<ReturnType<typeof usePayloadMenu>>;

export function PayloadMenu({ menu: { path, name, taken, error } }: { menu: PayloadMenuState }) {
  const hasEntries = useProject(({ document }) => Boolean(document.desktop?.entries?.length));
  function takeIn(): void {
    if (!taken) return;
    editProject('take the menu into the forms', () => taken.project);
    if (taken.notes.length > 0)
      notify('The menu is in the forms now, but check these.', 'warning', taken.notes);
  }
  return (
    <div data-field="desktop.entries">
      <Panel
        title="Main menu"
        help={
          <>
            The menu comes from <code>{name}</code> among your files, which is packed as it is.
          </>
        }
      >
        {error && <Alert severity="warning">{error}</Alert>}
        {hasEntries && (
          <Alert severity="info">
            It wins over the entries that you made here, and replaces them if you take it in.
          </Alert>
        )}
        <div>
          <Button variant="contained" disabled={!taken} onClick={takeIn} sx={{ mr: 1 }}>
            Edit it in the forms
          </Button>
          <Button onClick={() => goTo('files', path)}>Show in Files</Button>
        </div>
      </Panel>
    </div>
  );
}
