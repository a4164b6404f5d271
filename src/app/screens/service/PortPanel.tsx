import Button from '@mui/material/Button';
import { MAX_PORT } from '../../../dsm/conf/ports';
import { SERVICE_PORT } from '../../../project/desktop/desktop';
import { withMenuEntry } from '../../../project/desktop/edits';
import { answerKeyOf, servicePort, webProtocolOf } from '../../../project/service/service';
import { askForPort, stopAskingForPort, withPort } from '../../../project/service/edits';
import { canAsk } from '../../../project/service/wizard-questions';
import { goTo } from '../../shell/routes';
import { editProject, useProject } from '../../store/project-store';
import { Hint } from '../../ui/conf/parts';
import { FieldRow } from '../../ui/Field';
import { SelectInput, SwitchInput, TextInput } from '../../ui/inputs';
import { KeyPicker } from '../../ui/KeyPicker';
import { Panel } from '../../ui/Panel';
import { portWarning } from '../ports/PortRule';
import { editService, useService } from './edits';
import { WholeNumberInput } from './WholeNumberInput';

const PROTOCOLS = [
  { value: 'http', label: 'Web pages (http)' },
  { value: 'https', label: 'Web pages (https)' },
  { value: 'tcp', label: 'Something else, over TCP' },
  { value: 'udp', label: 'Something else, over UDP' },
] as const;

export function PortPanel() {
  const [project, service] = [useProject(), useService()];
  const { document } = project;
  const [port, key, isWeb] = [
    servicePort(document),
    answerKeyOf(service.port),
    webProtocolOf(service),
  ];
  const hasScripts = service.command !== undefined;
  const isInMenu = document.desktop?.entries?.some((entry) => entry.port === SERVICE_PORT);
  const mayAsk = canAsk(project, 'install');

  const setPort = (number: number | undefined) =>
    editProject('change the port', (before) => withPort(before, number), {
      coalesce: 'service.port',
    });
  const setAsked = (isAsked: boolean) =>
    editProject('change who chooses the port', (before) =>
      isAsked ? askForPort(before) : stopAskingForPort(before),
    );

  return (
    <Panel
      title="Port"
      help="Enter it once: the Open button, the firewall, the menu entry and $PORT all follow."
    >
      <FieldRow minWidth={170}>
        <WholeNumberInput
          label={key ? 'Default port' : 'Port'}
          field="service.port"
          placeholder="None"
          min={1}
          max={MAX_PORT}
          adornment={
            hasScripts && (
              <KeyPicker
                label="Port"
                offers={({ kind }) => kind === 'install'}
                onPick={(answer) => editService('take the port from the wizard', { port: answer })}
              />
            )
          }
          problem={portWarning(String(port))}
          value={port}
          onChange={setPort}
        />
        <SelectInput
          label="It serves"
          field="service.protocol"
          choices={PROTOCOLS}
          value={service.protocol ?? 'http'}
          onChange={(protocol) =>
            editService('change the protocol', {
              protocol: protocol === 'http' ? undefined : protocol,
            })
          }
        />
        {port && isWeb && (
          <TextInput
            label="First page"
            field="service.path"
            placeholder="/"
            value={service.path ?? ''}
            onChange={(path) =>
              editService('change the first page', { path: path.trim() || undefined })
            }
          />
        )}
      </FieldRow>
      {hasScripts && (
        <SwitchInput
          label="Ask for the port in the install wizard"
          help={
            key ? (
              <>
                The answer is <code>{key}</code>.
              </>
            ) : (
              !mayAsk &&
              'Your install wizard is a file of your own. Add the question there, then pick its answer above.'
            )
          }
          disabled={!key && !mayAsk}
          value={Boolean(key)}
          onChange={setAsked}
        />
      )}
      {port && isWeb && !isInMenu && (
        <Hint>
          {key
            ? 'With a port that the user chooses, the Open button needs a main-menu icon.'
            : "It has no icon in DSM's main menu."}{' '}
          <Button
            size="small"
            sx={{ py: 0, verticalAlign: 'baseline' }}
            onClick={() => {
              editProject('add a menu entry', withMenuEntry);
              goTo('desktop');
            }}
          >
            Add an icon
          </Button>
        </Hint>
      )}
    </Panel>
  );
}
