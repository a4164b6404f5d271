import { useState } from 'react';
import { baseName } from '../../../base/paths';
import { USER_UNIT_PREFIX } from '../../../dsm/workers/systemd-user-unit';
import { unitNameFor, unitPathsOf, withNewUnit } from '../../../project/conf/units';
import { textAt, withFiles, withText } from '../../../project/project';
import { editProject, useProject } from '../../store/project-store';
import { CodeEditor } from '../../ui/CodeEditor';
import { AddButton, Item, Part } from '../../ui/conf/parts';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { asProblem, type FieldProblem } from '../../ui/Field';
import { TextInput } from '../../ui/inputs';

const NOT_TAKEN: FieldProblem = {
  severity: 'note',
  message: `This worker takes only units whose names start with ${USER_UNIT_PREFIX}.`,
};

function NewUnitDialog({ taken, onClose }: { taken: string[]; onClose: () => void }) {
  const [typed, setTyped] = useState(useProject(({ document }) => document.info.package ?? ''));
  const name = unitNameFor(typed);
  const message = !name
    ? 'Use letters, digits, ".", "-", "_" and "@".'
    : taken.includes(name) && `There is a ${name} already.`;

  function add(): void {
    if (!name || message) return;
    editProject(`add ${name}`, (project) => withNewUnit(project, name));
    onClose();
  }

  return (
    <ConfirmDialog title="Add a systemd unit" action="Add" onConfirm={add} onClose={onClose}>
      <TextInput
        autoFocus
        label="Unit name"
        help={`The file will be ${name}.`}
        problem={asProblem(message || undefined)}
        value={typed}
        onChange={setTyped}
      />
    </ConfirmDialog>
  );
}

/** The worker has no settings of its own: its units are files. */
export function SystemdUnits() {
  const files = useProject((project) => project.files);
  const [isNaming, setNaming] = useState(false);
  const paths = unitPathsOf(files);
  return (
    <Part
      label="Units"
      dsmKey="conf/systemd"
      help={paths.length === 0 && 'None yet.'}
      action={<AddButton label="Add unit" onClick={() => setNaming(true)} />}
    >
      {paths.map((path) => {
        const name = baseName(path);
        const remove = () =>
          editProject(`remove ${name}`, (project) => withFiles(project, [[path, undefined]]));
        const change = (text: string) =>
          editProject(`edit ${name}`, (project) => withText(project, path, text), {
            coalesce: path,
          });
        return (
          <Item
            key={path}
            label={name}
            field={path}
            problem={name.startsWith(USER_UNIT_PREFIX) ? undefined : NOT_TAKEN}
            onRemove={remove}
          >
            <CodeEditor
              label={`Text of ${name}`}
              language="ini"
              value={textAt(files, path) ?? ''}
              onChange={change}
            />
          </Item>
        );
      })}
      {isNaming && <NewUnitDialog taken={paths.map(baseName)} onClose={() => setNaming(false)} />}
    </Part>
  );
}
