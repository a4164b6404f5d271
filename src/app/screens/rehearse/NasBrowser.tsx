import FolderRounded from '@mui/icons-material/FolderRounded';
import InsertDriveFileOutlined from '@mui/icons-material/InsertDriveFileOutlined';
import LinkRounded from '@mui/icons-material/LinkRounded';
import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import ListItemButton from '@mui/material/ListItemButton';
import Typography from '@mui/material/Typography';
import { Fragment, useEffect, useRef, useState } from 'react';
import { formatSize } from '../../../base/bytes';
import { formatMode } from '../../../base/entry';
import type { NasEntry, NasView } from '../../../rehearsal/lifecycle/browse';
import { childOf } from '../../../rehearsal/shell/disk';
import { reportError } from '../../store/notices';
import { Panel } from '../../ui/Panel';
import { useRehearsal, viewOfNas } from './rehearsal-store';

const ICONS = { folder: FolderRounded, file: InsertDriveFileOutlined, link: LinkRounded };
const FAINT = { color: 'text.secondary', overflowWrap: 'anywhere' };
const open = (path: string) => useRehearsal.setState({ path });

function factsOf({ owner, mode, size, target }: NasEntry): string {
  if (target) return `→ ${target}`;
  return [size !== undefined && formatSize(size), owner, formatMode(mode ?? 0)]
    .filter(Boolean)
    .join(' · ');
}

function Crumbs({ path }: { path: string }) {
  const names = path.split('/').filter(Boolean);
  return ['NAS', ...names].map((name, depth) => (
    <Fragment key={depth}>
      {depth > 0 && ' / '}
      <Link
        component="button"
        onClick={() => open(`/${names.slice(0, depth).join('/')}`)}
        sx={{ font: 'inherit', verticalAlign: 'baseline', minHeight: 24 }}
      >
        {name}
      </Link>
    </Fragment>
  ));
}

function Note({ children }: { children: string }) {
  return (
    <Typography variant="body2" sx={FAINT}>
      {children}
    </Typography>
  );
}

function Contents({ view }: { view: NasView }) {
  if (view.type === 'missing') return <Note>Nothing is there now.</Note>;
  if (view.type === 'file') {
    return (
      <div>
        <Note>{factsOf(view.entry) + (view.isCut ? ' · only its start is shown' : '')}</Note>
        <Box
          component="pre"
          tabIndex={0}
          sx={{
            m: 0,
            mt: 1,
            p: 1.5,
            maxHeight: 320,
            overflow: 'auto',
            borderRadius: 1,
            bgcolor: 'background.default',
            fontSize: 12.5,
          }}
        >
          {view.text === undefined ? '(not text)' : view.text || '(empty)'}
        </Box>
      </div>
    );
  }
  if (view.entries.length === 0) return <Note>This folder is empty.</Note>;
  return (
    <Box sx={{ mx: -1, mt: -1.5, maxHeight: 340, overflowY: 'auto' }}>
      {view.entries.map((entry) => {
        const Icon = ICONS[entry.type];
        return (
          <ListItemButton
            key={entry.name}
            onClick={() => open(childOf(view.path, entry.name))}
            sx={{
              px: 1,
              py: 0.5,
              columnGap: 1,
              flexWrap: 'wrap',
              borderRadius: 1,
              typography: 'body2',
            }}
          >
            <Icon
              sx={{
                fontSize: 18,
                color: entry.type === 'folder' ? 'primary.main' : 'text.secondary',
              }}
            />
            <Box component="span" sx={{ maxWidth: 'calc(100% - 28px)', overflowWrap: 'anywhere' }}>
              {entry.name}
            </Box>{' '}
            <Box
              component="span"
              sx={{ ...FAINT, ml: 'auto', pl: 1, fontSize: '0.75rem', textAlign: 'right' }}
            >
              {factsOf(entry)}
            </Box>
          </ListItemButton>
        );
      })}
      {view.unlisted > 0 && <Note>{`and ${view.unlisted.toLocaleString('en')} more`}</Note>}
    </Box>
  );
}

export function NasBrowser({ packageName }: { packageName: string }) {
  const { path: chosen, timeline, running } = useRehearsal();
  const isInstalled = timeline.at(-1)?.state !== 'absent';
  const path = chosen ?? (isInstalled ? `/var/packages/${packageName}` : '/volume1');
  const [view, setView] = useState<NasView>();
  const crumbs = useRef<HTMLElement>(null);

  useEffect(() => {
    let isWanted = !running;
    if (isWanted) viewOfNas(path).then((found) => isWanted && setView(found), reportError);
    return () => void (isWanted = false);
  }, [path, timeline, running]);

  // The control that led here is gone or far away, so focus follows.
  const shown = useRef(chosen);
  useEffect(() => {
    if (shown.current !== chosen) crumbs.current?.focus();
    shown.current = chosen;
  }, [chosen]);

  return (
    <Panel
      title="Files on the NAS"
      help={
        <Box
          component="nav"
          ref={crumbs}
          tabIndex={-1}
          aria-label="Path on the NAS"
          sx={{ outline: 0, scrollMarginBottom: 240, overflowWrap: 'anywhere' }}
        >
          <Crumbs path={view?.path ?? path} />
        </Box>
      }
    >
      {view && <Contents view={view} />}
    </Panel>
  );
}
