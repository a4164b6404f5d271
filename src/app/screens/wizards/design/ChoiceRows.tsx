import AddRounded from '@mui/icons-material/AddRounded';
import ArrowUpwardRounded from '@mui/icons-material/ArrowUpwardRounded';
import CloseRounded from '@mui/icons-material/CloseRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import OutlinedInput from '@mui/material/OutlinedInput';
import Typography from '@mui/material/Typography';
import { Fragment } from 'react';
import { choicePaths, columnsOf, storeFormOf } from '../../../../dsm/wizard/choices';
import { valueAt, type Path } from '../../../../dsm/wizard/paths';
import type { DesignedField } from '../../../../dsm/wizard/steps';
import { IconAction } from '../../../ui/IconAction';
import { setProperty } from '../edits';
import { useEditor } from './editor';
import { editableText } from './PropertyInput';

/** The rows of a combobox's `store`, in any of its three forms. */
export function ChoiceRows({ path, field }: { path: Path; field: DesignedField }) {
  const { translating } = useEditor();
  const form = storeFormOf(field);
  const listPath = form === 'table' ? ['store', 'data'] : ['store'];
  const stored = valueAt(field, listPath);
  const rows: unknown[] = Array.isArray(stored) ? stored : [];
  const headings =
    form === 'table'
      ? columnsOf(field.store)
      : ['Value', 'Label'].slice(0, form === 'pairs' ? 2 : 1);
  const labels = choicePaths(field).flatMap(({ value, label }) =>
    value.join() === label.join() ? [] : label.join(),
  );
  const setRows = (next: unknown[]) => setProperty([...path, ...listPath], next);

  function cell(row: number, column: number) {
    const within = [...listPath, row, ...(form === 'values' ? [] : [column])];
    const language = labels.includes(within.join()) ? translating : undefined;
    const { shown, original, typing } = editableText(valueAt(field, within), language);
    return (
      <OutlinedInput
        key={column}
        size="small"
        value={shown}
        placeholder={original}
        inputProps={{ 'aria-label': `${headings[column]} of choice ${row + 1}` }}
        onChange={({ target }) => setProperty([...path, ...within], typing(target.value))}
      />
    );
  }

  const gridTemplateColumns = `repeat(${headings.length || 1}, minmax(0, 1fr)) auto`;
  return (
    <Box sx={{ display: 'grid', gap: 0.75, alignItems: 'center', gridTemplateColumns }}>
      {[...headings, ''].map((heading, column) => (
        <Typography key={column} variant="body2" noWrap sx={{ fontWeight: 580 }}>
          {heading}
        </Typography>
      ))}
      {rows.map((values, row) => (
        <Fragment key={row}>
          {headings.map((_, column) => cell(row, column))}
          <div>
            <IconAction
              label={`Move choice ${row + 1} up`}
              Icon={ArrowUpwardRounded}
              disabled={row === 0}
              onClick={() => setRows(rows.toSpliced(row - 1, 2, values, rows[row - 1]))}
            />
            <IconAction
              label={`Remove choice ${row + 1}`}
              Icon={CloseRounded}
              disabled={rows.length === 1}
              onClick={() => setRows(rows.toSpliced(row, 1))}
            />
          </div>
        </Fragment>
      ))}
      <Button
        size="small"
        startIcon={<AddRounded />}
        onClick={() => setRows([...rows, form === 'values' ? '' : headings.map(() => '')])}
        sx={{ justifySelf: 'start', gridColumn: '1 / -1' }}
      >
        Add a choice
      </Button>
    </Box>
  );
}
