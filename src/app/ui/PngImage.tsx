import Box from '@mui/material/Box';
import { useMemo } from 'react';

interface Props {
  png: Uint8Array | undefined;
  size: number;
  alt?: string;
}

/** A small PNG held in memory; while there is none, a blank of the same size. */
export function PngImage({ png, size, alt = '' }: Props) {
  const source = useMemo(
    () =>
      png?.length &&
      `data:image/png;base64,${btoa(Array.from(png, (byte) => String.fromCharCode(byte)).join(''))}`,
    [png],
  );
  const box = { width: size, height: size, flexShrink: 0 };
  return source ? (
    <img src={source} alt={alt} style={box} />
  ) : (
    <Box sx={{ ...box, borderRadius: '22%', bgcolor: 'action.hover' }} />
  );
}
