import { createContext, use } from 'react';
import type { WizardFault } from '../../../../dsm/wizard/faults';
import type { WizardKind } from '../../../../dsm/wizard/files';
import { valueAt, type Path } from '../../../../dsm/wizard/paths';
import type { DesignedStep } from '../../../../dsm/wizard/steps';

interface Editor {
  readonly kind: WizardKind;
  readonly steps: DesignedStep[];
  /** The language whose translations the text boxes edit. */
  readonly translating?: string;
  /** The steps' dotted path in the document. */
  readonly root: string;
  readonly faults: readonly WizardFault[];
}

export const EditorContext = createContext<Editor>({
  kind: 'install',
  steps: [],
  root: '',
  faults: [],
});

export const useEditor = () => use(EditorContext);

/** A property's value, and what frames its control. */
export function useProperty(path: Path) {
  const { steps, root, faults } = useEditor();
  const dotted = path.join('.');
  const problem = faults.find((fault) => fault.path.join('.') === dotted);
  const dsmKey = path.findLast((key) => typeof key === 'string');
  return { value: valueAt(steps, path), frame: { field: `${root}.${dotted}`, dsmKey, problem } };
}
