import Chip from '@mui/material/Chip';
import Stack from '@mui/material/Stack';
import Tooltip from '@mui/material/Tooltip';
import { joinArguments, splitArguments } from '../../../base/command-line';
import { partsOfService, SERVICE_VARIABLES } from '../../../project/service/service';
import { programsIn } from '../../../project/service/edits';
import { useProject } from '../../store/project-store';
import type { FieldProblem } from '../../ui/Field';
import { SuggestInput } from '../../ui/inputs';
import { KeyPicker } from '../../ui/KeyPicker';
import { Panel } from '../../ui/Panel';
import { ParsedInput } from '../../ui/ParsedInput';
import { editService, useService } from './edits';

const warning = (message: string): FieldProblem => ({ severity: 'warning', message });

/** The rules report a program that is missing. */
function commandProblem(command: string, programs: string[]): FieldProblem | undefined {
  if (!command) return warning('Choose a program. Until then, nothing is started.');
  const hasArguments = command.includes(' ') && !programs.includes(command);
  return hasArguments
    ? warning('Give only the program here, and the rest as arguments.')
    : undefined;
}

export function ProgramPanel() {
  const [programs, service] = [programsIn(useProject()), useService()];
  const { command = '', args = [] } = service;
  const setArgs = (words: string[]) =>
    editService('edit the arguments', { args: words.length > 0 ? words : undefined });
  // After `--port=` or a slash, a placeholder continues the word.
  const append = (text: string) =>
    setArgs(
      /[=:/]$/.test(args.at(-1) ?? '')
        ? [...args.slice(0, -1), `${args.at(-1)}${text}`]
        : [...args, text],
    );

  const operator = args.find((word) => /^(\d?[<>]|[|&;])/.test(word));
  const lacksPort =
    service.port === undefined &&
    partsOfService({ args }).some((part) => 'variable' in part && part.variable === 'PORT');
  const problem = operator
    ? warning(
        `No shell reads these, so the program gets "${operator}" as plain text. Its output is logged anyway.`,
      )
    : lacksPort
      ? warning('$PORT is empty until you enter a port below.')
      : undefined;

  return (
    <Panel title="Program" help="It must stay in the foreground. What it prints goes to a log.">
      <SuggestInput
        label="Program"
        field="service.command"
        help="One of your files, or a full path such as /usr/bin/python3."
        suggestions={programs}
        problem={commandProblem(command, programs)}
        value={command}
        onChange={(text) => editService('choose the program', { command: text })}
      />
      <Stack sx={{ gap: 1 }}>
        <ParsedInput
          label="Arguments"
          field="service.args"
          monospace
          placeholder="--port $PORT --data $DATA_DIR"
          adornment={
            <KeyPicker
              label="Arguments"
              onPick={append}
              offers={({ kind }) => kind !== 'uninstall'}
            />
          }
          problem={problem}
          value={args}
          format={joinArguments}
          parse={splitArguments}
          onChange={setArgs}
        />
        <Stack direction="row" sx={{ gap: 0.75, flexWrap: 'wrap' }}>
          {Object.entries(SERVICE_VARIABLES).map(([name, meaning]) => (
            <Tooltip key={name} title={meaning} describeChild>
              <Chip
                variant="outlined"
                label={<code>+ ${name}</code>}
                aria-label={`Add $${name}`}
                onClick={() => append(`$${name}`)}
              />
            </Tooltip>
          ))}
        </Stack>
      </Stack>
    </Panel>
  );
}
