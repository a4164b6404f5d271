import { resolvePath } from '../base/paths';
import { DEPENDENCY_FILES, neededPackages, type DependencyFile } from '../dsm/conf/dependencies';
import { asObject, asText } from '../dsm/json-object';
import { MEMBER } from '../dsm/members';
import { asIniFile, asJsonFile, type IniFile, type JsonFile } from './parsed-file';
import { oncePer, payloadMember, type Subject } from './subject';
import { readText, readTexts } from './texts';

export interface ConfFiles {
  privilege?: JsonFile;
  resource?: JsonFile;
  /** The .sc file that the port-config worker names. */
  ports?: IniFile;
  dependencies: IniFile[];
}

export const confFilesOf = oncePer(async (subject: Subject): Promise<ConfFiles> => {
  const readJson = async (path: string) => (await readTexts(subject, [path])).map(asJsonFile)[0];
  const resource = await readJson(MEMBER.resource);
  const portFile = asText(asObject(resource?.value?.['port-config'])['protocol-file']) ?? '';
  const ports = await readText(subject, payloadMember(resolvePath(portFile) ?? ''));
  const dependencies = await readTexts(
    subject,
    DEPENDENCY_FILES.map((name) => `conf/${name}`),
  );
  return {
    privilege: await readJson(MEMBER.privilege),
    resource,
    ports: ports && asIniFile(ports),
    dependencies: dependencies.map(asIniFile),
  };
});

export function sectionsOf({ dependencies }: ConfFiles, name: DependencyFile) {
  return dependencies.find(({ path }) => path === `conf/${name}`)?.value?.sections;
}

export function packagesNeeded(files: ConfFiles, { info }: Subject) {
  return neededPackages(info, sectionsOf(files, 'PKG_DEPS'));
}
