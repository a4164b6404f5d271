import { useCallback, useEffect, useRef, useState } from 'react';
import { formatSize, utf8, type Bytes } from '../../../../base/bytes';
import { readBytes, sizeOf } from '../../../../base/content';
import { EXECUTABLE_MODE, isFile, type FileNode } from '../../../../base/entry';
import { InputError, messageOf } from '../../../../base/errors';
import { baseName } from '../../../../base/paths';
import { withFiles } from '../../../../project/project';
import { blobStore } from '../../../store/blobs';
import { currentProject, editProject } from '../../../store/project-store';
import { openTextFile, type TextFile } from '../text-file';

const MAX_EDITABLE_BYTES = 2_000_000;
/** Each edit copies the tree, which is too dear for every keystroke when the tree is large. */
const SAVE_DELAY_MS = 400;

/** The file as it was opened, to which an untouched text goes back. */
interface Original {
  node: FileNode;
  opened: TextFile;
}

function asText(node: FileNode, bytes: Bytes): Original {
  const opened = openTextFile(bytes);
  if (!opened) throw new InputError('This file is not text. You can download or replace it.');
  return { node, opened };
}

async function load(path: string): Promise<Original> {
  const node = currentProject().files.get(path);
  if (!isFile(node)) throw new InputError('This file is no longer in the project.');
  if (sizeOf(node.content) > MAX_EDITABLE_BYTES) {
    throw new InputError(
      `Files over ${formatSize(MAX_EDITABLE_BYTES)} cannot be edited here. You can download or replace this one.`,
    );
  }
  return asText(node, await readBytes(node.content, blobStore));
}

function edited({ node, opened }: Original, text: string): FileNode {
  if (text === opened.text) return node;
  const isNewScript = opened.text === '' && text.startsWith('#!');
  return { ...node, content: opened.encode(text), mode: isNewScript ? EXECUTABLE_MODE : node.mode };
}

function write(path: string, node: FileNode): void {
  editProject(
    `edit ${baseName(path)}`,
    (project) => (project.files.get(path) === node ? project : withFiles(project, [[path, node]])),
    { coalesce: path },
  );
}

/** The text of a payload file, written back to the project soon after each change. */
export function useTextDraft(path: string) {
  const [original, setOriginal] = useState<Original>();
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  const unsaved = useRef<() => FileNode>(undefined);

  /** False when the text cannot be stored as it is. */
  const save = useCallback(() => {
    try {
      if (unsaved.current) {
        write(path, unsaved.current());
        setFault(undefined);
      }
      unsaved.current = undefined;
      return true;
    } catch (error) {
      setFault(messageOf(error));
      return false;
    }
  }, [path]);

  useEffect(() => {
    load(path).then(
      (loaded) => {
        setOriginal(loaded);
        setText(loaded.opened.text);
      },
      (error: unknown) => setFault(messageOf(error)),
    );
    return () => void save();
  }, [path, save]);

  useEffect(() => {
    const timer = setTimeout(save, SAVE_DELAY_MS);
    return () => clearTimeout(timer);
  }, [text, save]);

  function type(typed: string): void {
    if (original) unsaved.current = () => edited(original, typed);
    setText(typed);
  }

  function normalise(): void {
    if (!original) return;
    const content = utf8(text);
    const node = { ...original.node, content };
    unsaved.current = () => node;
    setOriginal(asText(node, content));
    save();
  }

  return { opened: original?.opened, text, fault, type, save, normalise };
}
