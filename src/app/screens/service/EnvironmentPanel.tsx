import QuestionAnswerOutlined from '@mui/icons-material/QuestionAnswerOutlined';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import { InputError } from '../../../base/errors';
import { pruned } from '../../../project/conf/settings';
import { isVariableName, valueParts } from '../../../project/service/service';
import {
  askForVariable,
  withService,
  withServiceAndQuestions,
} from '../../../project/service/edits';
import { canAsk } from '../../../project/service/wizard-questions';
import { goTo } from '../../shell/routes';
import { editProject, useProject } from '../../store/project-store';
import { AddButton, RemoveButton } from '../../ui/conf/parts';
import { FieldRow } from '../../ui/Field';
import { TextInput } from '../../ui/inputs';
import { KeyPicker } from '../../ui/KeyPicker';
import { Panel } from '../../ui/Panel';
import { ParsedInput } from '../../ui/ParsedInput';
import { editService, useService } from './edits';

interface Props {
  env: Record<string, string>;
  name: string;
  index: number;
}

function Variable({ env, name, index }: Props) {
  const value = env[name] ?? '';
  const mayAsk = useProject((project) => canAsk(project, 'install'));
  const parts = valueParts(value);
  const replacing = (...pairs: [string, string][]) => {
    const entries = Object.entries(env).flatMap((pair) => (pair[0] === name ? pairs : [pair]));
    return { env: pruned(Object.fromEntries(entries)) };
  };
  const setValue = (text: string) =>
    editService(`edit variable ${index + 1}`, replacing([name, text]));

  function parseName(text: string): string {
    const typed = text.trim();
    if (!isVariableName(typed))
      throw new InputError('Use letters, digits and _, with no digit first.');
    if (typed !== name && Object.hasOwn(env, typed))
      throw new InputError(`${typed} is set already.`);
    return typed;
  }

  return (
    <Stack
      role="group"
      aria-label={`Variable ${index + 1}`}
      direction="row"
      sx={{ gap: 0.5, alignItems: 'start' }}
    >
      <Box sx={{ flex: 1, minWidth: 0 }}>
        <FieldRow minWidth={160}>
          <ParsedInput
            label="Name"
            monospace
            value={name}
            format={String}
            parse={parseName}
            onChange={(renamed) =>
              editService(`rename variable ${index + 1}`, replacing([renamed, value]))
            }
          />
          <TextInput
            label="Value"
            field={`service.env.${name}`}
            monospace
            adornment={
              <KeyPicker
                label={name}
                offers={({ kind }) => kind !== 'uninstall'}
                onPick={(answer) => setValue(value + answer)}
              />
            }
            value={value}
            onChange={setValue}
            help={
              <Button
                size="small"
                startIcon={<QuestionAnswerOutlined />}
                disabled={!mayAsk || parts.some((part) => 'variable' in part)}
                onClick={() =>
                  parts.some((part) => 'answer' in part)
                    ? goTo('wizards', 'wizards.install')
                    : editProject(`ask for ${name}`, (project) => askForVariable(project, name))
                }
                sx={{ py: 0 }}
              >
                {parts.some((part) => 'answer' in part) ? 'Edit the question' : 'Ask in the wizard'}
              </Button>
            }
          />
        </FieldRow>
      </Box>
      <Box sx={{ mt: 3.5 }}>
        <RemoveButton
          what={name}
          onClick={() =>
            editProject(`remove ${name}`, (project) =>
              withServiceAndQuestions(project, replacing()),
            )
          }
        />
      </Box>
    </Stack>
  );
}

export function EnvironmentPanel() {
  const { env = {} } = useService();
  function add(): void {
    let name = 'NAME';
    for (let number = 2; name in env; number++) name = `NAME_${number}`;
    editProject('add a variable', (project) =>
      withService(project, { env: { ...env, [name]: '' } }),
    );
  }
  const rows = Object.keys(env).map((name, index) => (
    <Variable key={index} {...{ env, name, index }} />
  ));
  return (
    <div data-field="service.env">
      <Panel
        title="Environment"
        help="Pass secrets here: any user of the NAS can read a program's arguments."
        actions={<AddButton label="Add a variable" onClick={add} />}
      >
        {rows.length > 0 && rows}
      </Panel>
    </div>
  );
}
