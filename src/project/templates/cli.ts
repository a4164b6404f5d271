import { EXECUTABLE_MODE } from '../../base/entry';
import { shellQuote } from '../../base/text';
import { payloadPath, SHARED_LAYER } from '../layers';
import { withText } from '../project';
import { withRunMode } from '../service/edits';
import type { Template } from './template';

const sampleProgram = (name: string) => `#!/bin/sh
# A sample. Replace this file with your own program.
printf 'Hello from %s on %s\\n' ${shellQuote(name)} "$(uname -n)"
`;

export const cli: Template = {
  id: 'cli',
  title: 'Command-line tool',
  summary: 'Programs to run over SSH, linked into /usr/local/bin.',
  apply(blank) {
    const project = withRunMode(blank, 'command');
    if (project.files.size > 0) return project;
    const name = project.document.info.package ?? '';
    return withText(
      project,
      payloadPath(SHARED_LAYER, `bin/${name}`),
      sampleProgram(name),
      EXECUTABLE_MODE,
    );
  },
};
