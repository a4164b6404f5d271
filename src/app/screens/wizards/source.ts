import { useMemo } from 'react';
import { isFile, type Tree } from '../../../base/entry';
import { LANGUAGES } from '../../../dsm/languages';
import type { Target } from '../../../dsm/target';
import {
  chooseWizardFile,
  parseWizardName,
  WIZARD_MEMBERS_FOLDER,
  wizardFileName,
  type WizardKind,
} from '../../../dsm/wizard/files';
import type { DesignedStep } from '../../../dsm/wizard/steps';
import { mergedLayers } from '../../../project/layers';
import { MEMBERS_FOLDER, WIZARDS_FOLDER } from '../../../project/project';
import type { Wizard } from '../../../project/schema/wizards';
import { languagesOf } from '../../../project/wizards/designed';
import { wizardFilesOf } from '../../../project/wizards/keys';
import { usePreviewTarget } from '../../store/preview';
import { useDocument, useProject } from '../../store/project-store';
import { useView } from './view';

export interface WizardFile {
  readonly path: string;
  readonly name: string;
  readonly text: string;
}

/** What is edited and previewed: the author's own file where DSM would get that, else designed steps. */
export interface Source {
  readonly kind: WizardKind;
  readonly wizard?: Wizard;
  /** The chosen language, if it is one of `languages`. */
  readonly language?: string;
  readonly languages: readonly string[];
  /** The author's files for this kind, and those that belong to none. */
  readonly files: readonly WizardFile[];
  readonly file?: WizardFile;
  readonly steps?: DesignedStep[];
  /** Whether the steps are the chosen language's own. */
  readonly isSeparate: boolean;
}

/** Of the files with one name, the one that this target's package holds. */
function packedFile(all: readonly WizardFile[], name: string, tree: Tree, target: Target) {
  const layered = mergedLayers(tree, target, MEMBERS_FOLDER).get(
    `${WIZARD_MEMBERS_FOLDER}/${name}`,
  );
  return all.find(({ path }) =>
    isFile(layered) ? tree.get(path) === layered : path === `${WIZARDS_FOLDER}/${name}`,
  );
}

export function useSource(): Source {
  const kind = useView((view) => view.kind);
  const wanted = useView((view) => view.language);
  const wantedFile = useView((view) => view.file);
  const wizard = useDocument(({ wizards }) => wizards?.[kind]);
  const tree = useProject(({ files }) => files);
  const target = usePreviewTarget();
  const { files, packed } = useMemo(() => {
    const own = wizardFilesOf(tree).filter(
      ({ name }) => (parseWizardName(name)?.kind ?? kind) === kind,
    );
    return {
      files: own,
      packed: own.filter((file) => packedFile(own, file.name, tree, target) === file),
    };
  }, [tree, kind, target]);

  const designed = [...(wizard ? languagesOf(wizard) : []), ...Object.keys(wizard?.separate ?? {})];
  const present = [...designed, ...files.map(({ name }) => parseWizardName(name)?.language)];
  const languages = LANGUAGES.map(({ code }): string => code).filter((code) =>
    present.includes(code),
  );
  const language = languages.find((code) => code === wanted);
  const names = [
    ...packed.map(({ name }) => name),
    ...designed.map((code) => wizardFileName({ kind, language: code })),
  ];
  const chosenName = chooseWizardFile(names, kind, language);
  const file =
    files.find(({ path }) => path === wantedFile) ??
    packed.find(({ name }) => name === chosenName) ??
    (wizard ? undefined : files.find(({ name }) => parseWizardName(name)));
  const separate = wizard?.separate?.[language ?? ''];
  const steps = file ? undefined : (separate ?? wizard?.steps);
  return { kind, wizard, language, languages, files, file, steps, isSeparate: Boolean(separate) };
}

/** The name of the file that is on show. */
export function nameOf({ file, kind, language }: Source): string {
  return file?.name ?? wizardFileName({ kind, language });
}
