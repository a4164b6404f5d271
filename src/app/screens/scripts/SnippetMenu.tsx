import Button from '@mui/material/Button';
import ListItemText from '@mui/material/ListItemText';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import { useState } from 'react';
import { SNIPPETS, type Snippet } from '../../../project/snippets';
import { currentProject, editProject } from '../../store/project-store';

interface Props {
  /** The script's own key for coalescing, so that text and preparation undo as one. */
  undoKey: string;
  onInsert: (text: string) => void;
}

export function SnippetMenu({ undoKey, onInsert }: Props) {
  const [anchor, setAnchor] = useState<HTMLElement>();
  function insert({ title, prepare, text }: Snippet) {
    setAnchor(undefined);
    if (prepare) editProject(`insert "${title}"`, prepare, { coalesce: undoKey });
    onInsert(text(currentProject()));
  }
  return (
    <>
      <Button size="small" aria-haspopup="menu" onClick={(event) => setAnchor(event.currentTarget)}>
        Insert a snippet
      </Button>
      <Menu open={!!anchor} anchorEl={anchor} onClose={() => setAnchor(undefined)}>
        {SNIPPETS.map((snippet) => {
          const lacking = snippet.lacks?.(currentProject());
          return (
            <MenuItem
              key={snippet.id}
              disabled={!!lacking}
              onClick={() => insert(snippet)}
              sx={{ whiteSpace: 'normal' }}
            >
              <ListItemText primary={snippet.title} secondary={lacking ?? snippet.summary} />
            </MenuItem>
          );
        })}
      </Menu>
    </>
  );
}
