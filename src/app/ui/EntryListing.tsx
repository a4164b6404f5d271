import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useMemo, useRef } from 'react';
import { formatSize } from '../../base/bytes';
import { sizeOf } from '../../base/content';
import { formatMode, isFile, type Entry } from '../../base/entry';
import { plural } from '../../base/text';

const ROW_HEIGHT = 22;
const VISIBLE_ROWS = 16;
const FRAME = {
  mt: 0.75,
  maxHeight: (VISIBLE_ROWS + 0.5) * ROW_HEIGHT,
  overflowY: 'auto',
  py: 0.75,
  borderRadius: 1,
  bgcolor: 'background.default',
  fontSize: 13,
  '& li': { position: 'absolute', insetInline: 12, display: 'flex', gap: 1.5, whiteSpace: 'pre' },
  '& li > :nth-of-type(2)': { flex: 1, overflow: 'hidden', textOverflow: 'ellipsis' },
  '& li > :nth-of-type(odd)': { color: 'text.secondary' },
};

function nameOf(entry: Entry): string {
  if (entry.type === 'link') return `${entry.path} → ${entry.target}`;
  return entry.type === 'folder' ? `${entry.path}/` : entry.path;
}

export function EntryListing({ title, entries }: { title: string; entries: readonly Entry[] }) {
  const frame = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: entries.length,
    getScrollElement: () => frame.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: VISIBLE_ROWS,
  });
  const summary = useMemo(() => {
    const files = entries.filter(isFile);
    const size = files.reduce((sum, { content }) => sum + sizeOf(content), 0);
    return `${plural(files.length, 'file')}, ${formatSize(size)}`;
  }, [entries]);

  return (
    <Box sx={{ flex: '1 1 300px', minWidth: 0 }}>
      <Typography variant="body2">
        <strong>{title}</strong> · {summary}
      </Typography>
      <Box ref={frame} role="group" aria-label={title} tabIndex={0} sx={FRAME}>
        <ul style={{ position: 'relative', margin: 0, height: rows.getTotalSize() }}>
          {rows.getVirtualItems().map(({ index, start }) => {
            const entry = entries[index];
            return (
              entry && (
                <li key={index} style={{ top: start, lineHeight: `${ROW_HEIGHT}px` }}>
                  <code>{entry.type === 'link' ? 'link' : formatMode(entry.mode)}</code>
                  <code title={nameOf(entry)}>{nameOf(entry)}</code>
                  <code>{isFile(entry) && formatSize(sizeOf(entry.content))}</code>
                </li>
              )
            );
          })}
        </ul>
      </Box>
    </Box>
  );
}
