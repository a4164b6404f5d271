import { parseWizardName, WIZARD_MEMBERS_FOLDER, type WizardName } from '../dsm/wizard/files';
import { readWizard } from '../dsm/wizard/read';
import type { Step } from '../dsm/wizard/steps';
import { keysOfWizardFile, type WizardKey } from '../project/wizards/keys';
import { parsed, type Parsed } from './parsed-file';
import { oncePer, type Subject } from './subject';
import { readMembersIn } from './texts';

/** A script has neither steps nor a fault. */
export type WizardFile = Parsed<Step[]> & WizardName & { keys: WizardKey[] };

export const nameInWizardFolder = (path: string) => path.slice(WIZARD_MEMBERS_FOLDER.length + 1);

/** The files that DSM looks for; a fallback comes before its translations. */
export const wizardFilesIn = oncePer(async (subject: Subject): Promise<WizardFile[]> => {
  const files = await readMembersIn(subject, WIZARD_MEMBERS_FOLDER);
  return files.flatMap((file) => {
    const fileName = nameInWizardFolder(file.path);
    const name = parseWizardName(fileName);
    if (!name) return [];
    const keys = keysOfWizardFile(fileName, file.text);
    return { ...(name.dynamic ? file : parsed(file, readWizard)), ...name, keys };
  });
});
