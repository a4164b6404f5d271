import { useState, type DragEvent } from 'react';
import { reportError } from '../store/notices';
import { filesOfDrop, type Dropped } from './dropped';

const carriesFiles = (event: DragEvent) => event.dataTransfer.types.includes('Files');

/** Spread `dropProps` on an element. The innermost drop area under the pointer takes the files. */
export function useFileDrop(onDrop: (dropped: Dropped[]) => void) {
  const [isOver, setOver] = useState(false);
  const dropProps = {
    onDragOver(event: DragEvent) {
      if (!carriesFiles(event)) return;
      setOver(!event.isDefaultPrevented());
      event.preventDefault();
    },
    onDragLeave: () => setOver(false),
    onDrop(event: DragEvent) {
      setOver(false);
      if (!carriesFiles(event) || event.isDefaultPrevented()) return;
      event.preventDefault();
      filesOfDrop(event.dataTransfer).then(
        (dropped) => dropped.length > 0 && onDrop(dropped),
        reportError,
      );
    },
  };
  return { isOver, dropProps };
}
