import { EXECUTABLE_MODE } from '../../base/entry';
import { InputError } from '../../base/errors';
import { payloadPath, SHARED_LAYER } from '../layers';
import { withText, type Project } from '../project';
import { offerToDeleteData, programsIn, withRunMode } from '../service/edits';
import type { Template } from './template';

const SAMPLE_PROGRAM = `#!/bin/sh
# A sample. Replace this file with your own program: one that stays in the
# foreground, logs to its output, and keeps its data in $DATA_DIR.
trap 'echo Stopping; exit 0' TERM
echo 'Hello from the background'
while :; do
  date >"\${DATA_DIR:-.}/heartbeat"
  sleep 60 &
  wait $!
done
`;

function withProgram(blank: Project): Project {
  if (programsIn(blank).length > 0) return blank;
  if (blank.files.size > 0) {
    throw new InputError(
      'None of these files is a Linux program or a script that starts with #!, so the service would have nothing to run.',
    );
  }
  const path = payloadPath(SHARED_LAYER, `bin/${blank.document.info.package}`);
  return withText(blank, path, SAMPLE_PROGRAM, EXECUTABLE_MODE);
}

export const service: Template = {
  id: 'service',
  title: 'Background service',
  summary: 'A program that DSM starts, stops and upgrades, with its data kept.',
  apply: (blank) => offerToDeleteData(withRunMode(withProgram(blank), 'service')),
};
