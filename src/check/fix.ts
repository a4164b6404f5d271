import { isFile } from '../base/entry';
import { isJsonObject, type Json, type JsonObject } from '../base/json';
import { withUnixLineEnds } from '../base/text';
import type { DsmMajor } from '../dsm/target';
import { withNeededPackage } from '../project/conf/relations';
import { textAt, withDocument, withFiles, withText, type Project } from '../project/project';

/** One change to a project. `file` is a path in the project. */
export type Edit =
  /** Without a value, the key goes. */
  | { kind: 'set'; keys: string[]; value?: Json }
  | { kind: 'append'; keys: string[]; value: Json }
  | { kind: 'need'; name: string; dsm: DsmMajor }
  /** Offsets count in the text as it is checked: LF line ends, and no byte-order mark. */
  | { kind: 'splice'; file: string; start: number; end: number; text: string }
  | { kind: 'chmod'; file: string; mode: number }
  /** Without a destination, the file goes. */
  | { kind: 'move'; file: string; to?: string };

export interface Fix {
  /** The words on its button. */
  label: string;
  edits: Edit[];
}

function withValue(project: Project, keys: string[], update: (old?: Json) => Json | undefined) {
  return withDocument(project, (document) => {
    let holder = document as JsonObject;
    for (const key of keys.slice(0, -1)) {
      const inner = holder[key];
      if (!isJsonObject(inner) && !Array.isArray(inner)) holder[key] = {};
      holder = holder[key] as JsonObject;
    }
    const last = keys.at(-1) ?? '';
    const value = update(holder[last]);
    if (value !== undefined) holder[last] = value;
    else if (Array.isArray(holder)) holder.splice(Number(last), 1);
    else delete holder[last];
  });
}

function withEdit(project: Project, edit: Edit): Project {
  if (edit.kind === 'set') return withValue(project, edit.keys, () => edit.value);
  if (edit.kind === 'need') return withNeededPackage(project, edit.name, [edit.dsm]);
  if (edit.kind === 'append') {
    return withValue(project, edit.keys, (old) => [...(Array.isArray(old) ? old : []), edit.value]);
  }

  const node = project.files.get(edit.file);
  if (edit.kind === 'move') {
    const without = withFiles(project, [[edit.file, undefined]]);
    return edit.to ? withFiles(without, [[edit.to, node]]) : without;
  }
  if (!isFile(node)) return project;
  if (edit.kind === 'chmod') return withFiles(project, [[edit.file, { ...node, mode: edit.mode }]]);

  const written = textAt(project.files, edit.file);
  if (written === undefined) return project;
  const text = withUnixLineEnds(written.replace(/^\ufeff+/, ''));
  return withText(project, edit.file, text.slice(0, edit.start) + edit.text + text.slice(edit.end));
}

/** A fix holds only for the project in which it was found. */
export function withFix(project: Project, { edits }: Fix): Project {
  return edits.reduce(withEdit, project);
}
