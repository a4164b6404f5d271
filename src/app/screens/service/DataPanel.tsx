import { offerToDeleteData, withServiceAndQuestions } from '../../../project/service/edits';
import { canAsk } from '../../../project/service/wizard-questions';
import { editProject, useProject } from '../../store/project-store';
import { SuggestInput, SwitchInput } from '../../ui/inputs';
import { useWizardKeys } from '../../ui/KeyPicker';
import { Panel } from '../../ui/Panel';
import { editService, useService } from './edits';

function setOffered(isOffered: boolean): void {
  editProject('change the offer to delete data', (project) =>
    isOffered
      ? offerToDeleteData(project)
      : withServiceAndQuestions(project, { deleteDataKey: undefined }),
  );
}

export function DataPanel() {
  const { deleteDataKey } = useService();
  const mayAsk = useProject((project) => canAsk(project, 'uninstall'));
  const keys = useWizardKeys().filter(({ kind }) => kind === 'uninstall');
  return (
    <Panel
      title="Data"
      help={
        <>
          What the program keeps in <code>$DATA_DIR</code> outlives upgrades and uninstalls, on DSM
          6 and DSM 7.
        </>
      }
    >
      {mayAsk ? (
        <SwitchInput
          label="Offer to delete the data on uninstall"
          field="service.deleteDataKey"
          help="Adds a checkbox to the uninstall wizard."
          value={deleteDataKey !== undefined}
          onChange={setOffered}
        />
      ) : (
        <SuggestInput
          label="Delete the data when this checkbox is ticked"
          field="service.deleteDataKey"
          help="A key in your own uninstall wizard."
          suggestions={keys.map(({ key }) => key)}
          value={deleteDataKey ?? ''}
          onChange={(key) =>
            editService('choose the checkbox', { deleteDataKey: key.trim() || undefined })
          }
        />
      )}
    </Panel>
  );
}
