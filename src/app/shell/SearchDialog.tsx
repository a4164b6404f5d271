import Box from '@mui/material/Box';
import Dialog from '@mui/material/Dialog';
import InputBase from '@mui/material/InputBase';
import Typography from '@mui/material/Typography';
import { useEffect, useState, type KeyboardEvent } from 'react';
import { reportError } from '../store/notices';
import { ACTIONS, shortcutOf, type Action } from './actions';
import { goTo } from './routes';
import { SECTIONS } from './sections';

const MAX_RESULTS = 40;

interface Result {
  label: string;
  /** Where it is, or its shortcut. */
  hint: string;
  keywords?: string;
  run: () => unknown;
}

const placesAndActions = (): Result[] => [
  ...SECTIONS.map(({ id, title }) => ({ label: title, hint: 'Section', run: () => goTo(id) })),
  ...Object.values<Action>(ACTIONS)
    .filter((action) => action !== ACTIONS.search && action.isOffered?.() !== false)
    .map((action) => ({
      label: action.label,
      hint: shortcutOf(action) ?? 'Action',
      run: action.run,
    })),
];

async function allFields(): Promise<Result[]> {
  const lists = SECTIONS.map(async ({ id, title, fields }) =>
    ((await fields?.()) ?? []).map(({ field, label, keywords }) => ({
      label,
      keywords,
      hint: title,
      run: () => goTo(id, field),
    })),
  );
  return (await Promise.all(lists)).flat();
}

/** Every word must occur. An exact name comes first, then names that begin with the query. */
function search(results: Result[], query: string): Result[] {
  const wanted = query.trim().toLowerCase();
  const rank = ({ label, keywords = '' }: Result) => {
    const [name, key] = [label.toLowerCase(), keywords.toLowerCase()];
    return [
      name === wanted || key === wanted,
      name.startsWith(wanted),
      name.includes(wanted),
      true,
    ].indexOf(true);
  };
  const matches = ({ label, hint, keywords }: Result) =>
    wanted
      .split(/\s+/)
      .every((word) => `${label} ${hint} ${keywords ?? ''}`.toLowerCase().includes(word));
  return results
    .filter(matches)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_RESULTS);
}

export default function SearchDialog({ onClose }: { onClose: () => void }) {
  const [fields, setFields] = useState<Result[]>([]);
  useEffect(() => void allFields().then(setFields, reportError), []);
  const [{ query, active }, setState] = useState({ query: '', active: 0 });
  const found = search([...placesAndActions(), ...(query.trim() ? fields : [])], query);
  useEffect(() => {
    document.getElementById(`search-result-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [active]);

  function choose(result: Result | undefined) {
    if (!result) return;
    onClose();
    result.run();
  }
  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (event.key === 'Enter') choose(found[active]);
    else if (step !== undefined)
      setState({ query, active: (active + step) % Math.max(found.length, 1) });
    else return;
    event.preventDefault();
  }

  return (
    <Dialog
      open
      fullWidth
      onClose={onClose}
      slotProps={{ paper: { 'aria-label': 'Search', sx: { alignSelf: 'start', mt: '10dvh' } } }}
    >
      <InputBase
        autoFocus
        placeholder="Find a setting, DSM key or action"
        value={query}
        onChange={(event) => setState({ query: event.target.value, active: 0 })}
        onKeyDown={onKeyDown}
        inputProps={{
          role: 'combobox',
          'aria-label': 'Search',
          'aria-expanded': found.length > 0,
          'aria-controls': 'search-results',
          'aria-activedescendant': found.length > 0 ? `search-result-${active}` : undefined,
        }}
        sx={{ px: 2.5, py: 1.5, fontSize: '1rem', borderBottom: 1, borderColor: 'divider' }}
      />
      {found.length === 0 && (
        <Typography sx={{ p: 2.5, color: 'text.secondary' }}>Nothing matches "{query}".</Typography>
      )}
      <Box
        id="search-results"
        role="listbox"
        aria-label="Results"
        hidden={found.length === 0}
        sx={{ p: 1, maxHeight: '55dvh', overflowY: 'auto' }}
      >
        {found.map((result, index) => (
          <Box
            key={index}
            id={`search-result-${index}`}
            role="option"
            aria-selected={index === active}
            onClick={() => choose(result)}
            sx={{
              display: 'flex',
              justifyContent: 'space-between',
              gap: 2,
              px: 1.5,
              py: 1,
              borderRadius: 1,
              cursor: 'pointer',
              '&[aria-selected=true], &:hover': {
                bgcolor: 'rgba(var(--mui-palette-primary-mainChannel) / 0.12)',
              },
            }}
          >
            {result.label}{' '}
            <Typography
              component="span"
              variant="body2"
              sx={{ color: 'text.secondary', flexShrink: 0 }}
            >
              {result.hint}
            </Typography>
          </Box>
        ))}
      </Box>
    </Dialog>
  );
}
