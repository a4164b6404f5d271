import Box from '@mui/material/Box';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useMemo, useRef, useState, type MouseEvent } from 'react';
import { CommandMenu } from './CommandMenu';
import { creationCommands, folderAt, type Command } from './commands';
import { nearestRowIndex, select, selectionOf } from './selection';
import type { Row } from './tree-rows';
import { ROW_HEIGHT, TreeRow } from './TreeRow';
import type { Programs } from './use-programs';
import { useTreeDrag } from './use-tree-drag';
import { useTreeKeys } from './use-tree-keys';
import { setOpen, setSelection, useView } from './view-store';

interface Props {
  rows: readonly Row[];
  programs: Programs;
  commands: readonly Command[];
}

const isOn = ({ target }: MouseEvent, selector: string) =>
  (target as Element).closest<HTMLElement>(selector);

/** Only the rows in view exist, so the focus stays on the tree, which names its active row. */
export function FileTree({ rows, programs, commands }: Props) {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { selection, clipboard } = useView();
  const [menuPosition, setMenuPosition] = useState<{ left: number; top: number }>();
  const activeIndex = useMemo(
    () => nearestRowIndex(rows, selection.active),
    [rows, selection.active],
  );
  const cutPaths = useMemo(() => new Set(clipboard?.isCut ? clipboard.paths : []), [clipboard]);

  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), activeIndex])].sort((a, b) => a - b),
  });
  useEffect(() => virtualizer.scrollToIndex(activeIndex), [virtualizer, activeIndex, selection]);

  const rowAt = (event: MouseEvent) => rows[Number(isOn(event, '[role=treeitem]')?.dataset.index)];
  const onKeyDown = useTreeKeys(rows, activeIndex, commands);
  const { dropFolder, dragProps } = useTreeDrag(rowAt);

  function onClick(event: MouseEvent) {
    const row = rowAt(event);
    if (!row) return setSelection(selectionOf([]));
    if (row.item.children && isOn(event, '.twisty')) {
      setOpen(row.item.path, !row.isOpen);
      return setSelection(select(selection, rows, row.item.path, 'focus'));
    }
    const mode = event.shiftKey ? 'range' : event.ctrlKey || event.metaKey ? 'toggle' : 'only';
    setSelection(select(selection, rows, row.item.path, mode));
  }

  function onDoubleClick(event: MouseEvent) {
    const row = rowAt(event);
    if (!row || isOn(event, '.twisty')) return;
    if (row.item.children) setOpen(row.item.path, !row.isOpen);
    else commands.find(({ key }) => key === 'Enter')?.run();
  }

  function onContextMenu(event: MouseEvent) {
    event.preventDefault();
    const clicked = rowAt(event);
    const path = (clicked ?? rows[activeIndex])?.item.path;
    if (path && !selection.paths.has(path)) setSelection(selectionOf([path]));
    const box = document.getElementById(`${id}-${activeIndex}`)?.getBoundingClientRect();
    const underRow = !clicked && box && { left: box.left + 48, top: box.bottom };
    setMenuPosition(underRow || { left: event.clientX, top: event.clientY });
  }

  return (
    <>
      <Box
        ref={scroller}
        role="tree"
        aria-label="Files in the package"
        aria-multiselectable
        aria-activedescendant={`${id}-${activeIndex}`}
        data-field={selection.active ?? 'payload'}
        tabIndex={0}
        {...{ onKeyDown, onClick, onDoubleClick, onContextMenu }}
        {...dragProps}
        sx={{ maxHeight: 'max(320px, 100dvh - 370px)', overflow: 'hidden auto', outline: 'none' }}
      >
        <div
          style={{
            position: 'relative',
            height: rows.length * ROW_HEIGHT,
            containerType: 'inline-size',
          }}
        >
          {virtualizer.getVirtualItems().map(({ index }) => {
            const row = rows[index];
            if (!row) return null;
            const { path } = row.item;
            return (
              <TreeRow
                key={path}
                id={`${id}-${index}`}
                {...{ index, row }}
                program={programs.byPath.get(path)}
                isFlagged={!row.isOpen && programs.flagged.has(path)}
                isSelected={selection.paths.has(path)}
                isActive={index === activeIndex}
                isCut={cutPaths.has(path)}
                isDropTarget={path === dropFolder}
              />
            );
          })}
        </div>
      </Box>
      {menuPosition && (
        <CommandMenu
          commands={[...commands, ...creationCommands(folderAt(rows[activeIndex]?.item))]}
          position={menuPosition}
          onClose={() => setMenuPosition(undefined)}
        />
      )}
    </>
  );
}
