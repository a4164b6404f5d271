import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import { fileBehind } from '../../../check/origins';
import { planContext } from '../../../plan/plan-target';
import { serviceScripts } from '../../../plan/scripts';
import { SCRIPTS_FOLDER, withFiles } from '../../../project/project';
import { goTo } from '../../shell/routes';
import { usePreviewPlan, usePreviewTarget } from '../../store/preview';
import { editProject, useProject } from '../../store/project-store';
import { plannedText } from '../../ui/conf/PlannedMember';
import { FileTabs } from '../../ui/FileTabs';
import { GeneratedFile } from '../../ui/GeneratedFile';

/** The scripts that the form feeds, each with the author's file that is packed in its place, if any. */
function useServiceScripts() {
  const [project, target] = [useProject(), usePreviewTarget()];
  return [...serviceScripts(planContext(project, target)).keys()].map((name) => ({
    name,
    own: fileBehind(project, target, `${SCRIPTS_FOLDER}/${name}`),
  }));
}

export function TakenOverScripts() {
  const taken = useServiceScripts().filter(({ own }) => own);
  if (taken.length === 0) return null;
  const giveBack = () =>
    editProject('go back to the generated scripts', (project) =>
      withFiles(
        project,
        taken.map(({ own = '' }) => [own, undefined]),
      ),
    );
  return (
    <Alert severity="warning">
      This form does not change the scripts that you have made your own:{' '}
      {taken.map(({ name }) => name).join(', ')}.
      <Button
        size="small"
        color="inherit"
        variant="outlined"
        onClick={giveBack}
        sx={{ display: 'flex', mt: 1 }}
      >
        Replace them with generated ones
      </Button>
    </Alert>
  );
}

export function ServiceScripts() {
  const [scripts, { members }] = [useServiceScripts(), usePreviewPlan()];
  const names = scripts.length > 0 ? scripts.map(({ name }) => name) : ['start-stop-status'];
  return (
    <FileTabs label="Generated scripts" names={names}>
      {(name) => {
        const path = `${SCRIPTS_FOLDER}/${name}`;
        const edit = (
          <Button size="small" onClick={() => goTo('scripts', path)}>
            Edit
          </Button>
        );
        return <GeneratedFile name={path} text={plannedText(members, path)} actions={edit} />;
      }}
    </FileTabs>
  );
}
