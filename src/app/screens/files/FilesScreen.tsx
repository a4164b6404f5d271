import MemoryRounded from '@mui/icons-material/MemoryRounded';
import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Paper from '@mui/material/Paper';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useEffect, useMemo } from 'react';
import { isInside } from '../../../base/paths';
import { plural } from '../../../base/text';
import { payloadPath, SHARED_LAYER } from '../../../project/layers';
import { PAYLOAD_FOLDER } from '../../../project/project';
import { useRoute } from '../../shell/routes';
import { useProject } from '../../store/project-store';
import type { Dropped } from '../../ui/dropped';
import { DropZone } from '../../ui/DropZone';
import { IconAction } from '../../ui/IconAction';
import { SearchBox } from '../../ui/inputs';
import { PickButton } from '../../ui/PickButton';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { useFileDrop } from '../../ui/use-file-drop';
import { commandsFor, creationCommands, folderAt } from './commands';
import { FileDialog } from './dialogs/FileDialog';
import { addDropped } from './edits';
import { FileTree } from './FileTree';
import { ModelsPanel } from './models/ModelsPanel';
import { SelectionPanel } from './SelectionPanel';
import { payloadIndexer, type Item, type PayloadIndex } from './payload-index';
import { searchFilter, visibleRows } from './tree-rows';
import { usePrograms, type Programs } from './use-programs';
import { reveal, setQuery, showDialog, useView } from './view-store';

/** A tree with no more files than this starts with every folder open. */
const SMALL_TREE_FILES = 30;

const indexPayload = payloadIndexer();

function useRows(index: PayloadIndex) {
  const { query, opened, openedInSearch } = useView();
  const search = useMemo(
    () => (query.trim() ? searchFilter(index, query) : undefined),
    [index, query],
  );
  const rows = useMemo(() => {
    const isOpen = (folder: Item, layer: Item) =>
      search
        ? (openedInSearch.get(folder.path) ?? true)
        : (opened.get(folder.path) ?? (folder === layer || layer.fileCount <= SMALL_TREE_FILES));
    return visibleRows(index, isOpen, search?.isShown);
  }, [index, search, opened, openedInSearch]);
  return { rows, matchCount: search?.matchCount };
}

function MisplacedAlert({ programs }: { programs: Programs }) {
  const paths = [...programs.flagged].filter((path) => programs.byPath.has(path));
  if (paths.length === 0) return null;
  const showNext = () => {
    const next = (paths.indexOf(useView.getState().selection.active ?? '') + 1) % paths.length;
    reveal(paths.slice(next, next + 1));
  };
  const action = (
    <Button color="inherit" size="small" onClick={showNext} sx={{ whiteSpace: 'nowrap' }}>
      {paths.length === 1 ? 'Show it' : 'Show next'}
    </Button>
  );
  return (
    <Alert severity="warning" action={action}>
      {plural(paths.length, 'program')} would be packed for models that cannot run{' '}
      {paths.length === 1 ? 'it' : 'them'}.
    </Alert>
  );
}

const addAnywhere = (dropped: Dropped[]) => addDropped(dropped, payloadPath(SHARED_LAYER));

export default function FilesScreen() {
  const files = useProject((project) => project.files);
  const { selection, query, dialog } = useView();
  const index = useMemo(() => indexPayload(files), [files]);
  const programs = usePrograms(
    files,
    useMemo(() => index.layers.map(({ name }) => name), [index]),
  );
  const { rows, matchCount } = useRows(index);
  const items = useMemo(
    () => [...selection.paths].flatMap((path) => index.find(path) ?? []),
    [index, selection.paths],
  );
  const commands = useMemo(() => commandsFor(items, programs), [items, programs]);
  const { dropProps } = useFileDrop(addAnywhere);

  const route = useRoute();
  useEffect(() => {
    if (route.field && isInside(route.field, PAYLOAD_FOLDER)) reveal([route.field]);
  }, [route]);

  const folder = folderAt(items.length === 1 ? items[0] : undefined);
  const chosenFolder =
    items.length === 1 && items[0]?.children ? folder : payloadPath(SHARED_LAYER);
  const addToChosen = (picked: Dropped[]) => addDropped(picked, chosenFolder);

  return (
    <Box {...dropProps} sx={{ minHeight: '100%' }}>
      <ScreenLayout
        title="Files"
        intro="Each build holds the shared files, with those for its CPU laid over them."
        actions={
          <Button
            variant="outlined"
            startIcon={<MemoryRounded />}
            onClick={() => showDialog({ kind: 'layer' })}
          >
            Add a CPU
          </Button>
        }
        aside={
          <>
            <SelectionPanel {...{ items, programs, commands }} />
            <ModelsPanel />
          </>
        }
      >
        <MisplacedAlert programs={programs} />
        <Paper
          variant="outlined"
          data-field={PAYLOAD_FOLDER}
          sx={{ borderRadius: 1.5, overflow: 'hidden' }}
        >
          <Stack
            direction="row"
            sx={{ p: 1.5, gap: 0.5, alignItems: 'center', borderBottom: 1, borderColor: 'divider' }}
          >
            <Box sx={{ flex: 1, mr: 1 }}>
              <SearchBox label="Search files" value={query} onChange={setQuery} />
            </Box>
            {creationCommands(folder).map(({ label, Icon, run }) => (
              <IconAction key={label} {...{ label, Icon }} onClick={run} />
            ))}
          </Stack>
          {rows.length > 0 && <FileTree {...{ rows, programs, commands }} />}
          <Typography
            role="status"
            variant="body2"
            sx={{ color: 'text.secondary', px: 2, '&:not(:empty)': { py: 1.25 } }}
          >
            {matchCount === 0
              ? 'No file has that in its path.'
              : matchCount && `${plural(matchCount, 'item')} found`}
          </Typography>
        </Paper>
        <DropZone
          label="Add files"
          onFiles={addAnywhere}
          direction="row"
          sx={{ p: 2, flexWrap: 'wrap', textAlign: 'left' }}
        >
          <Typography variant="body2" sx={{ flex: '1 1 240px', color: 'text.secondary' }}>
            Drop files or folders here, or on a folder above. Each program goes under the CPU that
            it is made for.
          </Typography>
          <Stack direction="row" sx={{ gap: 1 }}>
            <PickButton variant="contained" pick="files" onPick={addToChosen}>
              Add files
            </PickButton>
            <PickButton variant="outlined" pick="folder" onPick={addToChosen}>
              Add a folder
            </PickButton>
          </Stack>
        </DropZone>
      </ScreenLayout>
      {dialog && <FileDialog {...{ dialog, index }} />}
    </Box>
  );
}
