import { useEffect, useRef, useState, type DragEvent } from 'react';
import { rootFinder } from '../../../project/payload-paths';
import { reportError } from '../../store/notices';
import { filesOfDrop } from '../../ui/dropped';
import { folderAt } from './commands';
import { addDropped, transfer } from './edits';
import { selectionOf } from './selection';
import type { Row } from './tree-rows';
import { setOpen, setSelection, useView } from './view-store';

const DRAG_TYPE = 'application/x-spk-designer-rows';
const OPEN_AFTER_MS = 700;

/** Dragging rows to a folder, and dropping files from outside on one. */
export function useTreeDrag(rowAt: (event: DragEvent) => Row | undefined) {
  const [dropFolder, setDropFolder] = useState<string>();
  const dragged = useRef<string[]>([]);

  useEffect(() => {
    if (!dropFolder) return;
    const timer = setTimeout(() => setOpen(dropFolder, true), OPEN_AFTER_MS);
    return () => clearTimeout(timer);
  }, [dropFolder]);

  function destinationOf(event: DragEvent): string | undefined {
    const row = rowAt(event);
    const folder = row && folderAt(row.item);
    const { types } = event.dataTransfer;
    if (!folder || types.includes('Files')) return folder;
    return types.includes(DRAG_TYPE) && !rootFinder(dragged.current)(folder) ? folder : undefined;
  }
  const copies = (event: DragEvent) => event.ctrlKey || event.altKey;

  const dragProps = {
    onDragStart(event: DragEvent) {
      const path = rowAt(event)?.item.path;
      if (!path) return;
      if (!useView.getState().selection.paths.has(path)) setSelection(selectionOf([path]));
      dragged.current = [...useView.getState().selection.paths];
      event.dataTransfer.setData(DRAG_TYPE, path);
      event.dataTransfer.effectAllowed = 'copyMove';
    },
    onDragEnd: () => void (dragged.current = []),
    onDragOver(event: DragEvent) {
      const folder = destinationOf(event);
      setDropFolder(folder);
      if (!folder) return;
      event.preventDefault();
      if (event.dataTransfer.types.includes(DRAG_TYPE))
        event.dataTransfer.dropEffect = copies(event) ? 'copy' : 'move';
    },
    onDragLeave(event: DragEvent) {
      if (!event.currentTarget.contains(event.relatedTarget as Node | null))
        setDropFolder(undefined);
    },
    onDrop(event: DragEvent) {
      const folder = destinationOf(event);
      setDropFolder(undefined);
      if (!folder) return;
      event.preventDefault();
      if (event.dataTransfer.types.includes(DRAG_TYPE))
        transfer(copies(event) ? 'copy' : 'move', dragged.current, folder);
      else
        filesOfDrop(event.dataTransfer).then((dropped) => addDropped(dropped, folder), reportError);
    },
  };
  return { dropFolder, dragProps };
}
