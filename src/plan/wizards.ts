import { file, type FileNode } from '../base/entry';
import { WIZARD_KINDS, WIZARD_MEMBERS_FOLDER, wizardFileName } from '../dsm/wizard/files';
import { writeWizard } from '../dsm/wizard/write';
import { WIZARDS_FOLDER } from '../project/project';
import { stepsByLanguage } from '../project/wizards/designed';
import type { Planner } from './part';

export const planWizards: Planner = ({ project: { document, files }, target }) => {
  const members = new Map<string, FileNode>();
  for (const kind of WIZARD_KINDS) {
    const wizard = document.wizards?.[kind];
    for (const [language, steps] of wizard ? stepsByLanguage(wizard) : []) {
      const name = wizardFileName({ kind, language });
      // It is not known which of a script and a plain file DSM prefers, so only one is shipped.
      if (files.has(`${WIZARDS_FOLDER}/${name}.sh`)) continue;
      members.set(`${WIZARD_MEMBERS_FOLDER}/${name}`, file(writeWizard(steps, target.dsm)));
    }
  }
  return { members };
};
