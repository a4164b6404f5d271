import Button, { type ButtonProps } from '@mui/material/Button';
import { useRef } from 'react';
import { filesOfInput, type Dropped } from './dropped';

interface Props extends ButtonProps {
  onPick: (picked: Dropped[]) => void;
  pick?: 'file' | 'files' | 'folder';
  accept?: string;
}

/** A button that opens the browser's file picker. */
export function PickButton({ onPick, pick = 'file', accept, ...button }: Props) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={pick !== 'file'}
        {...(pick === 'folder' && { webkitdirectory: '' })}
        onChange={({ currentTarget }) => {
          const picked = filesOfInput(currentTarget);
          // Lets the same file be picked again.
          currentTarget.value = '';
          if (picked.length > 0) onPick(picked);
        }}
      />
    </>
  );
}
