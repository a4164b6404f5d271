import Link from '@mui/material/Link';
import { commandsIn } from '../../../plan/conf';
import { portRulesFor } from '../../../project/conf/ports';
import { desktopWorkers } from '../../../project/desktop/desktop';
import { mergedLayers } from '../../../project/layers';
import { hrefOf, useRoute } from '../../shell/routes';
import { usePreviewTarget } from '../../store/preview';
import { editDocument, useProject } from '../../store/project-store';
import { Hint } from '../../ui/conf/parts';
import { SwitchInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';

const MAX_NAMED = 6;

function setLinkCommands(on: boolean): void {
  editDocument('switch command links', (document) => {
    if (on) document.linkCommands = true;
    else delete document.linkCommands;
  });
}

/** Workers that follow from the author's files and from other screens. */
export function AutomaticWorkers() {
  const [{ document, files }, target] = [useProject(), usePreviewTarget()];
  const projectId = useRoute((route) => route.projectId);
  const commands = commandsIn(mergedLayers(files, target));
  const named =
    commands.slice(0, MAX_NAMED).join(', ') + (commands.length > MAX_NAMED ? ', …' : '');
  const link = (section: string, title: string) => (
    <Link href={hrefOf({ projectId, section })}>{title}</Link>
  );
  return (
    <Panel title="Automatic">
      <SwitchInput
        label="Link every program in bin/ as a command"
        field="linkCommands"
        dsmKey="usr-local-linker"
        help={named ? `Now: ${named}` : 'There is no program in bin/ yet.'}
        value={document.linkCommands ?? false}
        onChange={setLinkCommands}
      />
      {portRulesFor(document, target.dsm).length > 0 && (
        <Hint>
          <code>port-config</code> lists your {link('ports', 'ports')} in the firewall.
        </Hint>
      )}
      {'indexdb' in desktopWorkers(document) && (
        <Hint>
          <code>indexdb</code> lets DSM search your {link('desktop', 'menu entry and help')}.
        </Hint>
      )}
    </Panel>
  );
}
