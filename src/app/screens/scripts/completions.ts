import { LIFECYCLE_SCRIPTS, SCRIPT_VARIABLES } from '../../../dsm/scripts';
import { ANSWERS_REACH } from '../../../dsm/wizard/files';
import type { Project } from '../../../project/project';
import { wizardKeysOf } from '../../../project/wizards/keys';
import type { CodeCompletion } from '../../ui/CodeEditor';

export const DSM_VARIABLE_COMPLETIONS: readonly CodeCompletion[] = SCRIPT_VARIABLES.map(
  ({ name, meaning, only }) => ({
    label: name,
    detail: only && `DSM ${only} only`,
    info: meaning,
  }),
);

/** The answers that reach a script. Any other file may be loaded by any script, so it is offered them all. */
export function wizardCompletions(project: Project, script: string): CodeCompletion[] {
  const isLifecycle = LIFECYCLE_SCRIPTS.some(({ name }) => name === script);
  return wizardKeysOf(project)
    .filter(({ kind }) => !isLifecycle || ANSWERS_REACH[kind].includes(script))
    .map(({ key, label, kind }) => ({ label: key, detail: `${kind} wizard`, info: label }));
}
