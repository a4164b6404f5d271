import Alert from '@mui/material/Alert';
import Link from '@mui/material/Link';
import { useState, type FormEvent } from 'react';
import { plural } from '../../../../base/text';
import { keyProblem } from '../../../../dsm/wizard/faults';
import { fieldsOf, scalarText } from '../../../../dsm/wizard/fields';
import type { Path } from '../../../../dsm/wizard/paths';
import { mentionsOf, renameKey, type Renaming } from '../../../../project/wizards/rename-key';
import { hrefOf, useRoute } from '../../../shell/routes';
import { currentProject, editProject, useProject } from '../../../store/project-store';
import { TextInput } from '../../../ui/inputs';
import { setProperty } from '../edits';
import { useEditor, useProperty } from './editor';

export interface Renamed extends Omit<Renaming, 'project'> {
  from: string;
  to: string;
}

/** The key changes on Enter or on leaving the box, as a half-typed one could be another field's. */
export function KeyInput({
  path,
  onRenamed,
}: {
  path: Path;
  onRenamed: (renamed: Renamed) => void;
}) {
  const { kind, steps } = useEditor();
  const { value, frame } = useProperty(path);
  const [draft, setDraft] = useState<string>();
  const from = scalarText(value);
  const to = draft?.trim() ?? from;
  const countOf = (key: string) => fieldsOf(steps).filter(({ field }) => field.key === key).length;
  const isChanged = to !== from;
  const refusal =
    isChanged && to && (countOf(to) > 0 ? `Another field has the key "${to}".` : keyProblem(to));

  function commit(event?: FormEvent): void {
    event?.preventDefault();
    if (refusal) return;
    setDraft(undefined);
    if (!isChanged) return;
    if (!from || !to || countOf(from) > 1) return setProperty(path, to || undefined);
    const { project, ...outcome } = renameKey(currentProject(), kind, from, to);
    editProject(`rename ${from}`, () => project);
    onRenamed({ ...outcome, from, to });
  }

  return (
    <form onSubmit={commit}>
      <TextInput
        {...frame}
        {...(refusal && { problem: { severity: 'error', message: refusal } })}
        label="Variable"
        monospace
        help={to ? undefined : 'Without one, scripts do not get the answer.'}
        value={draft ?? from}
        onChange={setDraft}
        onBlur={commit}
      />
    </form>
  );
}

function sectionOf(path: string): { section: string; field: string } {
  return /wizard/i.test(path)
    ? { section: 'wizards', field: path }
    : { section: 'scripts', field: path.replace(/^members\/[^/]+\//, '') };
}

export function RenameReport({ from, to, uses, alsoAskedBy }: Renamed) {
  const projectId = useRoute((route) => route.projectId);
  const mentions = mentionsOf(useProject(), from);
  if (uses === 0 && mentions.length === 0 && !alsoAskedBy) return null;
  return (
    <Alert severity={mentions.length > 0 ? 'warning' : 'info'}>
      {uses > 0 && `Changed ${plural(uses, 'use')} of {{${from}}} to {{${to}}}. `}
      {alsoAskedBy &&
        `The ${alsoAskedBy} wizard still asks for ${from}, so its uses stay as they are. `}
      {mentions.length > 0 && `Your scripts still mention ${from}:`}
      {mentions.map(({ path, line }) => (
        <Link key={path} href={hrefOf({ projectId, ...sectionOf(path) })} sx={{ display: 'block' }}>
          {path}, line {line}
        </Link>
      ))}
    </Alert>
  );
}
