import Stack, { type StackProps } from '@mui/material/Stack';
import type { Dropped } from './dropped';
import { useFileDrop } from './use-file-drop';

interface Props extends Omit<StackProps, 'onDrop'> {
  label: string;
  onFiles: (dropped: Dropped[]) => void;
}

/** A dashed area that takes dropped files. Put a `PickButton` inside for the keyboard. */
export function DropZone({ label, onFiles, sx, ...stack }: Props) {
  const { isOver, dropProps } = useFileDrop(onFiles);
  const look = {
    alignItems: 'center',
    justifyContent: 'center',
    textAlign: 'center',
    gap: 1.5,
    p: 3,
    border: '1.5px dashed',
    borderRadius: 1.5,
    borderColor: isOver ? 'primary.main' : 'rgba(var(--mui-palette-primary-mainChannel) / 0.4)',
    bgcolor: `rgba(var(--mui-palette-primary-mainChannel) / ${isOver ? 0.12 : 0.035})`,
    transition: 'background-color 120ms, border-color 120ms',
  };
  return (
    <Stack role="group" aria-label={label} {...stack} {...dropProps} sx={[look, sx ?? {}].flat()} />
  );
}
