import { SCRIPT_VARIABLES } from '../../../dsm/scripts';
import type { CodeCompletion } from '../../ui/CodeEditor';

export const DSM_VARIABLE_COMPLETIONS: readonly CodeCompletion[] = SCRIPT_VARIABLES.map(
  ({ name, meaning, only }) => ({
    label: name,
    detail: only && `DSM ${only} only`,
    info: meaning,
  }),
);
