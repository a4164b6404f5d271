import Box from '@mui/material/Box';
import Checkbox from '@mui/material/Checkbox';
import { Fragment } from 'react';
import { formatMode } from '../../../../base/entry';
import { InputError } from '../../../../base/errors';
import { setModes } from '../../../../project/file-edits';
import { editProject } from '../../../store/project-store';
import { SwitchInput, TextInput } from '../../../ui/inputs';
import { isLayer, type Item } from '../payload-index';
import { EditDialog } from './EditDialog';

const OCTAL_MODE = /^[0-7]{3,4}$/;
const SET_ID_BITS = 0o6000;
const WHO = ['Owner', 'Group', 'Others'];

interface ModeProps {
  noun: 'Files' | 'Folders';
  value: string;
  onChange: (value: string) => void;
}

function ModeInput({ noun, value, onChange }: ModeProps) {
  const mode = OCTAL_MODE.test(value) ? parseInt(value, 8) : 0;
  const rights = ['Read', 'Write', noun === 'Files' ? 'Run' : 'Enter'];
  const message = 'DSM clears setuid and setgid when it installs the package.';
  return (
    <Box
      role="group"
      aria-label={noun}
      sx={{ display: 'grid', gridTemplateColumns: '1fr 190px', gap: 2 }}
    >
      <TextInput
        {...{ value, onChange }}
        label={noun}
        placeholder="Unchanged"
        inputMode="numeric"
        monospace
        problem={mode & SET_ID_BITS ? { severity: 'note', message } : undefined}
      />
      <Box
        sx={{
          display: 'grid',
          gridTemplateColumns: 'auto repeat(3, 44px)',
          placeItems: 'center',
          alignSelf: 'start',
          fontSize: 12.5,
        }}
      >
        <span />
        {rights.map((right) => (
          <span key={right}>{right}</span>
        ))}
        {WHO.map((who, row) => (
          <Fragment key={who}>
            <span style={{ justifySelf: 'start' }}>{who}</span>
            {rights.map((right, column) => {
              const bit = 0o400 >> (row * 3 + column);
              return (
                <Checkbox
                  key={right}
                  size="small"
                  checked={(mode & bit) !== 0}
                  onChange={() => onChange(formatMode(mode ^ bit))}
                  slotProps={{ input: { 'aria-label': `${who}: ${right}` } }}
                  sx={{ p: 0.5 }}
                />
              );
            })}
          </Fragment>
        ))}
      </Box>
    </Box>
  );
}

function parseMode(text: string): number | undefined {
  if (text.trim() === '') return undefined;
  if (!OCTAL_MODE.test(text.trim()))
    throw new InputError(`"${text}" is not a mode. Write digits from 0 to 7, such as 0755.`);
  return parseInt(text, 8);
}

/** Empty where the items differ, which leaves each as it is. */
function commonMode(items: readonly Item[], type: 'file' | 'folder'): string {
  const [mode, other] = new Set(
    items.flatMap(({ node }) => (node.type === type ? [node.mode] : [])),
  );
  return mode !== undefined && other === undefined ? formatMode(mode) : '';
}

export function ModesDialog({ items }: { items: readonly Item[] }) {
  const has = (type: string) => items.some(({ node }) => node.type === type);
  const initial = {
    file: commonMode(items, 'file'),
    folder: commonMode(items, 'folder'),
    recursive: items.every(isLayer),
  };
  function apply({ file, folder, recursive }: typeof initial) {
    const change = { file: parseMode(file), folder: parseMode(folder), recursive };
    editProject('change permissions', (project) =>
      setModes(
        project,
        items.map(({ path }) => path),
        change,
      ),
    );
  }
  return (
    <EditDialog title="Permissions" action="Apply" initial={initial} onSubmit={apply}>
      {(bind, { recursive }) => (
        <>
          {has('folder') && <ModeInput noun="Folders" {...bind('folder')} />}
          {has('folder') && <SwitchInput label="Also everything inside" {...bind('recursive')} />}
          {(has('file') || recursive) && <ModeInput noun="Files" {...bind('file')} />}
        </>
      )}
    </EditDialog>
  );
}
