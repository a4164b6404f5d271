import { useEffect, useMemo, useRef, useState } from 'react';
import { tryReadWizard } from '../../../dsm/wizard/read';
import type { Step } from '../../../dsm/wizard/steps';
import type { DynamicWizardRun } from '../../../rehearsal/shell/dynamic-wizard';
import { runWizardScript } from './sandbox';

const RUN_DELAY_MS = 200;

export interface FileSteps {
  /** Absent until a script has run for the first time, and when there is a `fault`. */
  readonly steps?: Step[];
  readonly fault?: string;
  /** The latest finished run of a script. */
  readonly run?: DynamicWizardRun;
}

function stepsOf(name: string, text: string): FileSteps {
  const { steps, error } = tryReadWizard(text, name);
  return { steps, fault: error?.message };
}

function stepsOfRun(name: string, run: DynamicWizardRun | undefined): FileSteps {
  if (!run) return {};
  if (run.stopped) return { run, fault: run.stopped };
  return { run, ...(run.text.trim() ? stepsOf(`What ${name} wrote`, run.text) : { steps: [] }) };
}

/** The steps that a wizard file gives. A script is run again after each pause in editing. */
export function useFileSteps(
  name: string,
  text: string,
  variables: Record<string, string>,
): FileSteps {
  const isScript = name.endsWith('.sh');
  const [run, setRun] = useState<DynamicWizardRun>();
  const environment = JSON.stringify(variables);
  const queue = useRef(Promise.resolve());
  useEffect(() => {
    if (!isScript) return;
    let isWanted = true;
    // One at a time, so that the runs of a slow script do not pile up behind the typing.
    const runIfWanted = async () => {
      const result =
        isWanted &&
        (await runWizardScript(text, JSON.parse(environment) as Record<string, string>));
      if (result && isWanted) setRun(result);
    };
    const timer = setTimeout(
      () => void (queue.current = queue.current.then(runIfWanted)),
      RUN_DELAY_MS,
    );
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [isScript, text, environment]);
  const plainText = isScript ? undefined : text;
  return useMemo(
    () => (plainText === undefined ? stepsOfRun(name, run) : stepsOf(name, plainText)),
    [name, plainText, run],
  );
}
