import AddRounded from '@mui/icons-material/AddRounded';
import CloseRounded from '@mui/icons-material/CloseRounded';
import DownloadRounded from '@mui/icons-material/DownloadRounded';
import UploadRounded from '@mui/icons-material/UploadRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Checkbox from '@mui/material/Checkbox';
import FormControlLabel from '@mui/material/FormControlLabel';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import Pagination from '@mui/material/Pagination';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { memo, useLayoutEffect, useRef, useState } from 'react';
import { InputError } from '../../../base/errors';
import { plural } from '../../../base/text';
import { languageName, LANGUAGES } from '../../../dsm/languages';
import { notify, reportError } from '../../store/notices';
import { download } from '../download';
import type { Dropped } from '../dropped';
import { IconAction } from '../IconAction';
import { PickButton } from '../PickButton';
import { useFileDrop } from '../use-file-drop';
import { scrollWithin } from '../wizard/scroll-within';
import { GridRow, type CellHandlers } from './GridRow';
import type { TranslationRow } from './rows';
import './translation-grid.css';

const ROWS_PER_PAGE = 50;
const MAX_CSV_BYTES = 16 * 1024 * 1024;

interface Props extends CellHandlers {
  rows: readonly TranslationRow[];
  languages: readonly string[];
  /** Languages that are dealt with elsewhere, and cannot be added. */
  excluded?: readonly string[];
  /** A row to point out and bring into view. */
  markedId?: string;
  /** Of the exported CSV file. */
  fileName: string;
  onAddLanguage: (language: string) => void;
  onRemoveLanguage: (language: string) => void;
}

const Pager = memo(function Pager({
  page,
  pageCount,
  setPage,
}: {
  page: number;
  pageCount: number;
  setPage: (page: number) => void;
}) {
  return (
    <Pagination
      size="small"
      aria-label="Pages of texts"
      count={pageCount}
      page={page}
      onChange={(_event, chosen) => setPage(chosen)}
      sx={{ alignSelf: 'center' }}
    />
  );
});

/** Texts by language. It shows what is missing, and exports and imports CSV. */
export function TranslationGrid(props: Props) {
  const { rows, languages, excluded = [], fileName, onAddLanguage, onRemoveLanguage } = props;
  const { markedId } = props;
  const [menuAnchor, setMenuAnchor] = useState<HTMLElement>();
  const [wantedPage, setPage] = useState(1);
  // Fixed when the filter is switched on, so that a row does not vanish at its first letter.
  const [incomplete, setIncomplete] = useState<ReadonlySet<string>>();
  const latest = useRef(props);
  useLayoutEffect(() => void (latest.current = props));
  const [handlers] = useState<CellHandlers>({
    onChange: (changes) => latest.current.onChange(changes),
    onFocusCell: (id, language) => latest.current.onFocusCell?.(id, language),
  });

  const missingIn = (code: string) => rows.filter(({ texts }) => texts[code] === undefined);
  const shown = incomplete ? rows.filter(({ id }) => incomplete.has(id)) : rows;
  const pageCount = Math.ceil(shown.length / ROWS_PER_PAGE);
  const page = Math.min(wantedPage, pageCount);

  const [followedId, setFollowedId] = useState<string>();
  if (markedId !== followedId) {
    setFollowedId(markedId);
    const index = shown.findIndex(({ id }) => id === markedId);
    if (index >= 0) setPage(Math.floor(index / ROWS_PER_PAGE) + 1);
  }
  const grid = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!grid.current?.matches(':focus-within')) scrollWithin(grid.current, '[aria-current]');
  }, [markedId]);
  const addable = LANGUAGES.filter(({ code }) => ![...languages, ...excluded].includes(code));

  async function exportCsv(): Promise<void> {
    const { writeCsv } = await import('./csv');
    download(writeCsv(rows, languages), fileName);
  }

  async function importCsv([picked]: Dropped[]): Promise<void> {
    if (!picked?.file) return;
    const { name, size } = picked.file;
    if (size > MAX_CSV_BYTES) throw new InputError(`${name} is too large to be a table of texts.`);
    const { readCsv } = await import('./csv');
    const { changes, notes } = readCsv(new Uint8Array(await picked.file.arrayBuffer()), name, rows);
    const taken = changes.filter(({ language }) => !excluded.includes(language));
    for (const code of excluded.filter((code) =>
      changes.some(({ language }) => language === code),
    )) {
      notes.push(`${languageName(code)} was left out, as it is not edited in this table.`);
    }
    if (taken.length > 0) handlers.onChange(taken);
    notify(
      `${name} changed ${plural(taken.length, 'text')}.`,
      notes.length > 0 ? 'warning' : 'success',
      notes,
    );
  }
  const takeFiles = (files: Dropped[]) => void importCsv(files).catch(reportError);
  const { dropProps } = useFileDrop(takeFiles);

  return (
    <Stack {...dropProps} sx={{ gap: 1.5, minWidth: 0 }}>
      <Stack direction="row" sx={{ gap: 1, alignItems: 'center', flexWrap: 'wrap' }}>
        <Button
          size="small"
          variant="outlined"
          startIcon={<AddRounded />}
          aria-haspopup="menu"
          disabled={addable.length === 0}
          onClick={({ currentTarget }) => setMenuAnchor(currentTarget)}
        >
          Add a language
        </Button>
        <FormControlLabel
          label={<Typography variant="body2">Only missing</Typography>}
          sx={{ ml: 0, mr: 'auto' }}
          control={
            <Checkbox
              size="small"
              sx={{ p: 0.75 }}
              checked={Boolean(incomplete)}
              onChange={(_event, isOn) =>
                setIncomplete(
                  isOn ? new Set(languages.flatMap(missingIn).map(({ id }) => id)) : undefined,
                )
              }
            />
          }
        />
        <Button
          size="small"
          startIcon={<DownloadRounded />}
          onClick={() => void exportCsv().catch(reportError)}
        >
          Export CSV
        </Button>
        <PickButton
          size="small"
          startIcon={<UploadRounded />}
          accept=".csv,.tsv,.txt"
          onPick={takeFiles}
        >
          Import CSV
        </PickButton>
      </Stack>
      <Menu
        open={Boolean(menuAnchor)}
        anchorEl={menuAnchor}
        onClose={() => setMenuAnchor(undefined)}
      >
        {addable.map(({ code, name }) => (
          <MenuItem
            dense
            key={code}
            onClick={() => {
              setMenuAnchor(undefined);
              onAddLanguage(code);
            }}
          >
            {name}
          </MenuItem>
        ))}
      </Menu>

      <Box
        key={page}
        ref={grid}
        className="translation-grid"
        role="region"
        aria-label="Texts by language"
        tabIndex={0}
      >
        <table style={{ minWidth: 150 + 190 * languages.length }}>
          <thead>
            <tr>
              <th scope="col">Text</th>
              {languages.map((code) => {
                const missing = missingIn(code).length;
                return (
                  <th scope="col" key={code}>
                    <Stack direction="row" sx={{ alignItems: 'center' }}>
                      <Box sx={{ flex: 1 }}>
                        {languageName(code)}
                        <Box
                          component="small"
                          sx={{ '&&': { color: missing ? 'warning.main' : 'success.main' } }}
                        >
                          {missing ? `${missing} missing` : 'Complete'}
                        </Box>
                      </Box>
                      <IconAction
                        label={`Remove ${languageName(code)}`}
                        Icon={CloseRounded}
                        onClick={() => onRemoveLanguage(code)}
                      />
                    </Stack>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {shown.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE).map((row) => (
              <GridRow
                key={row.id}
                row={row}
                languages={languages}
                isMarked={row.id === markedId}
                {...handlers}
              />
            ))}
          </tbody>
        </table>
        {shown.length === 0 && (
          <Typography variant="body2" sx={{ p: 2, color: 'text.secondary' }}>
            {rows.length === 0 ? 'There are no texts yet.' : 'Nothing is missing.'}
          </Typography>
        )}
      </Box>
      {pageCount > 1 && <Pager {...{ page, pageCount, setPage }} />}
    </Stack>
  );
}
