import { pruned } from '../../../project/conf/settings';
import {
  answerKeyOf,
  answerKeysOf,
  DEFAULT_START_SECONDS,
  DEFAULT_STOP_SECONDS,
} from '../../../project/service/service';
import { useRequestedField } from '../../shell/routes';
import { editDocument, useDocument } from '../../store/project-store';
import { FieldRow } from '../../ui/Field';
import { SwitchInput, TextInput } from '../../ui/inputs';
import { useWizardKeys } from '../../ui/KeyPicker';
import { FoldedPanel, Panel } from '../../ui/Panel';
import { PayloadPathInput } from '../../ui/PayloadPathInput';
import { editService, useService } from './edits';
import { WholeNumberInput } from './WholeNumberInput';

// DSM 7 gives up on a start after an hour.
const MAX_SECONDS = 3000;

export function SavedAnswers() {
  const [service, asked] = [useService(), useWizardKeys()];
  const keys = answerKeysOf(service).filter((key) => key !== answerKeyOf(service.port));
  const { defaults = {} } = service;
  if (keys.length === 0) return null;
  return (
    <Panel
      title="Wizard answers"
      help="These are saved on the NAS, exactly as typed. An install without the wizard uses the values here."
    >
      <FieldRow>
        {keys.map((key) => {
          const question = asked.find((candidate) => candidate.key === key);
          const own = Object.hasOwn(defaults, key) ? defaults[key] : undefined;
          const setDefault = (text: string) =>
            editService(`edit the default of ${key}`, {
              defaults: pruned({
                ...defaults,
                [key]: text || undefined,
              }) as typeof service.defaults,
            });
          return (
            <TextInput
              key={key}
              label={question?.label ?? key}
              dsmKey={question && key}
              field={`service.defaults.${key}`}
              placeholder={question?.defaultValue || 'Empty'}
              problem={
                question ? undefined : { severity: 'warning', message: 'No wizard asks for this.' }
              }
              value={own ?? ''}
              onChange={setDefault}
            />
          );
        })}
      </FieldRow>
    </Panel>
  );
}

export function MoreSettings() {
  const service = useService();
  const linkCommands = useDocument((document) => document.linkCommands ?? false);
  const isRequested = /^service\.(workingFolder|\w+Seconds)$/.test(useRequestedField() ?? '');
  const setLinked = (isLinked: boolean) =>
    editDocument('change the links to commands', (document) => {
      if (isLinked) document.linkCommands = true;
      else delete document.linkCommands;
    });
  return (
    <FoldedPanel title="More settings" reveal={isRequested}>
      <PayloadPathInput
        label="Working folder"
        field="service.workingFolder"
        placeholder="$DATA_DIR"
        help="A folder among your files, $PACKAGE_DIR, or a full path."
        offers={({ type }) => type === 'folder'}
        value={service.workingFolder ?? ''}
        onChange={(path) =>
          editService('change the working folder', { workingFolder: path || undefined })
        }
      />
      <FieldRow>
        <WholeNumberInput
          label="Time to watch after a start"
          field="service.startSeconds"
          help="If the program ends sooner, the start fails."
          placeholder={String(DEFAULT_START_SECONDS)}
          adornment="s"
          min={0}
          max={MAX_SECONDS}
          value={service.startSeconds}
          onChange={(startSeconds) => editService('change the time to watch', { startSeconds })}
        />
        <WholeNumberInput
          label="Time to stop"
          field="service.stopSeconds"
          help="From SIGTERM until it is killed."
          placeholder={String(DEFAULT_STOP_SECONDS)}
          adornment="s"
          min={0}
          max={MAX_SECONDS}
          value={service.stopSeconds}
          onChange={(stopSeconds) => editService('change the time to stop', { stopSeconds })}
        />
      </FieldRow>
      <SwitchInput
        label="Offer the programs as commands too"
        field="linkCommands"
        help="Links everything in bin/ into /usr/local/bin."
        value={linkCommands}
        onChange={setLinked}
      />
    </FoldedPanel>
  );
}
