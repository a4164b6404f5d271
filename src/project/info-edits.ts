import type { Draft } from 'immer';
import { DSM_MAJORS, dsmKey, type DsmMajor } from '../dsm/target';
import type { ProjectDocument } from './schema/document';

/** Whether some DSM major has a value of its own for the key. */
export function differsByDsm({ targets }: ProjectDocument, key: string): boolean {
  return DSM_MAJORS.some((dsm) => Object.hasOwn(targets[dsmKey(dsm)].info, key));
}

/** The value for one major, or with none given, the shared one. */
export function infoValue(
  document: ProjectDocument,
  key: string,
  dsm?: DsmMajor,
): string | undefined {
  const sources = [dsm && document.targets[dsmKey(dsm)].info, document.info];
  return sources.find((values) => values && Object.hasOwn(values, key))?.[key];
}

/** Sets or, with no value, removes a key: for one major, leaving the other as it was, or else for both. */
export function setInfoValue(
  document: Draft<ProjectDocument>,
  key: string,
  value: string | undefined,
  dsm?: DsmMajor,
): void {
  const put = (values: Record<string, string>, text: string | undefined) => {
    if (text === undefined) delete values[key];
    else values[key] = text;
  };
  const others = DSM_MAJORS.map((major) => [major, infoValue(document, key, major)] as const);
  put(document.info, dsm ? undefined : value);
  for (const [major, before] of others) {
    put(document.targets[dsmKey(major)].info, dsm && (major === dsm ? value : before));
  }
}
