import type { Tree } from '../../base/entry';
import { baseName, comparePaths } from '../../base/paths';
import { freeName } from '../../base/text';
import { parseIni, type IniSection } from '../../dsm/conf/ini';
import { asObject, asText } from '../../dsm/json-object';
import { listsPort, ruleNameFor } from '../../dsm/conf/ports';
import type { DsmMajor } from '../../dsm/target';
import { SERVICE_PORT } from '../desktop/desktop';
import type { ProjectDocument } from '../schema/document';
import { payloadPath } from '../layers';
import { displayNameOf, withFiles, type Project } from '../project';
import { servicePort } from '../service/service';
import { withSettingFor } from './assign';
import { majorsOfLayer } from './import';
import { packageIdOf, settingsFor } from './settings';

export function withPortFilledIn(rule: IniSection, port: number | undefined): IniSection {
  const list = rule['dst.ports'];
  if (port === undefined || list === undefined) return rule;
  return { ...rule, 'dst.ports': list.replaceAll(SERVICE_PORT, String(port)) };
}

/** A rule named after the package, and unlike these. */
export function newPortRule(document: ProjectDocument, others: readonly IniSection[]): IniSection {
  const stem = ruleNameFor(document.info.package ?? '');
  const name = freeName(stem, (candidate) => others.some((rule) => rule.name === candidate));
  const title = displayNameOf(document);
  return { name, title, desc: title, port_forward: 'yes' };
}

/** The rule that the service's port gets, where none of the author's covers it. */
export function serviceRule(
  document: ProjectDocument,
  rules: readonly IniSection[],
): IniSection | undefined {
  const port = servicePort(document);
  if (port === undefined) return undefined;
  const filledIn = rules.map((rule) => withPortFilledIn(rule, port));
  if (listsPort(filledIn, port)) return undefined;
  const protocol = document.service?.protocol === 'udp' ? 'udp' : 'tcp';
  return { ...newPortRule(document, rules), 'dst.ports': `${SERVICE_PORT}/${protocol}` };
}

/** The sections of one major's .sc file. */
export function portRulesFor(document: ProjectDocument, dsm: DsmMajor): IniSection[] {
  const rules = settingsFor(document, dsm).ports ?? [];
  const added = document.conf?.listServicePort === false ? undefined : serviceRule(document, rules);
  const port = servicePort(document);
  return (added ? [added, ...rules] : rules).map((rule) => withPortFilledIn(rule, port));
}

/** The .sc file that the author's port-config worker names. */
export function namedPortFile(document: ProjectDocument, dsm: DsmMajor): string | undefined {
  return (
    asText(asObject(settingsFor(document, dsm).resource?.['port-config'])['protocol-file']) ||
    undefined
  );
}

/** Where the .sc file lies in the payload. One of the usual name that is there already takes the generated one's place. */
export function portFilePath(document: ProjectDocument, dsm: DsmMajor, payload: Tree): string {
  const usual = `${ruleNameFor(packageIdOf(document, dsm))}.sc`;
  const present = () => [...payload.keys()].filter((path) => baseName(path) === usual);
  const named = namedPortFile(document, dsm)?.replace(/^(\.?\/)+/, '');
  return named ?? present().sort(comparePaths)[0] ?? usual;
}

/** Moves a .sc file out of a payload layer into the settings, ahead of the rules there. DSM gets the generated one at the same path. */
export function withPortFileTakenIn(
  project: Project,
  layer: string,
  path: string,
  text: string,
): Project {
  const { sections } = parseIni(text, path);
  const majors = majorsOfLayer(project, layer);
  const resources = majors.map((dsm) => {
    const { resource } = settingsFor(project.document, dsm);
    const worker = { ...asObject(resource?.['port-config']), 'protocol-file': path };
    return [dsm, { ...resource, 'port-config': worker }] as const;
  });
  const moved = withFiles(project, [[payloadPath(layer, path), undefined]]);
  const named = withSettingFor(moved, 'resource', new Map(resources));
  const isNew = ({ name }: IniSection) => !sections.some((section) => section.name === name);
  const rulesFor = (dsm: DsmMajor) => [
    ...sections,
    ...(settingsFor(project.document, dsm).ports ?? []).filter(isNew),
  ];
  return withSettingFor(named, 'ports', new Map(majors.map((dsm) => [dsm, rulesFor(dsm)])));
}
