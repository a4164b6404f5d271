import AppsRounded from '@mui/icons-material/AppsRounded';
import SearchRounded from '@mui/icons-material/SearchRounded';
import Box from '@mui/material/Box';
import Stack from '@mui/material/Stack';
import { readBytes, sizeOf, type Content } from '../../../base/content';
import { isFile } from '../../../base/entry';
import { joinPath } from '../../../base/paths';
import { iconPathFor, type UiApp } from '../../../dsm/desktop/ui-config';
import { scalarText } from '../../../dsm/wizard/fields';
import { menuApps } from '../../../plan/desktop';
import { shownText, uiFolder } from '../../../project/desktop/desktop';
import type { ProjectDocument } from '../../../project/schema/document';
import type { Desktop } from '../../../project/schema/desktop';
import { blobStore } from '../../store/blobs';
import { usePreviewPlan } from '../../store/preview';
import { PngImage } from '../../ui/PngImage';
import { useLoaded } from './use-loaded';

const ICON_PIXELS = 56;
const MAX_ICON_BYTES = 1_000_000;
const NEIGHBOURS = ['Control Panel', 'File Station'];
const WALLPAPERS = {
  6: 'linear-gradient(160deg, #1c4a73, #10283f)',
  7: 'linear-gradient(150deg, #1d4f9c, #3b3f94 55%, #1b2350)',
};
const TILE = {
  alignItems: 'center',
  gap: 1,
  textAlign: 'center',
  overflowWrap: 'anywhere',
} as const;

const readIcon = (content: Content) => readBytes(content, blobStore);

function addressOf({ group, settings: { protocol, port, url } }: UiApp): string {
  if (!url) return group;
  const path = scalarText(url);
  if (/^\w+:/.test(path)) return path;
  return port ? `${scalarText(protocol) || 'http'}://nas:${scalarText(port)}${path}` : path;
}

function Tile({ app, desktop, language }: { app: UiApp; desktop?: Desktop; language: string }) {
  const { payload } = usePreviewPlan();
  const { icon, title, desc } = app.settings;
  const image = [256, 72, 64, 48]
    .map((size) => joinPath(uiFolder(desktop), iconPathFor(scalarText(icon), size)))
    .map((path) => payload.find((entry) => entry.path === path))
    .find(isFile);
  const content = image && sizeOf(image.content) <= MAX_ICON_BYTES ? image.content : undefined;
  return (
    <Stack component="li" title={shownText(desktop, scalarText(desc), language)} sx={TILE}>
      <PngImage png={useLoaded(content, readIcon).value} size={ICON_PIXELS} />
      {shownText(desktop, scalarText(title), language)}
    </Stack>
  );
}

/** The entries among DSM's own, roughly as the main menu draws them. */
export function MenuPreview({
  document,
  language,
}: {
  document: ProjectDocument;
  language: string;
}) {
  const { dsm } = usePreviewPlan().target;
  const apps = menuApps(document, dsm).filter(({ settings }) => settings.hidden !== true);
  return (
    <Box
      component="section"
      aria-label="Main menu preview"
      sx={{
        borderRadius: 1.5,
        overflow: 'hidden',
        color: '#fff',
        fontSize: 12.5,
        bgcolor: '#1b2f5e',
        backgroundImage: WALLPAPERS[dsm],
      }}
    >
      <Stack
        direction="row"
        sx={{ px: 1.5, py: 0.75, justifyContent: 'space-between', bgcolor: '#0004' }}
      >
        <AppsRounded fontSize="small" />
        <SearchRounded fontSize="small" />
      </Stack>
      <Box
        component="ul"
        sx={{
          display: 'grid',
          gridTemplateColumns: 'repeat(auto-fill, minmax(78px, 1fr))',
          gap: 2,
          m: 0,
          px: 2,
          py: 3,
          lineHeight: 1.3,
        }}
      >
        {NEIGHBOURS.map((name) => (
          <Stack key={name} component="li" aria-hidden sx={{ ...TILE, color: '#fffb' }}>
            <Box
              sx={{
                width: ICON_PIXELS,
                height: ICON_PIXELS,
                borderRadius: '22%',
                bgcolor: '#fff2',
              }}
            />
            {name}
          </Stack>
        ))}
        {apps.map((app, index) => (
          <Tile key={index} {...{ app, language }} desktop={document.desktop} />
        ))}
      </Box>
      <Box sx={{ px: 2, py: 1, bgcolor: '#0004', overflowWrap: 'anywhere' }}>
        {apps.length === 0 && 'Your package has no icon here.'}
        {apps.map((app, index) => (
          <div key={index}>
            Opens <code>{addressOf(app)}</code>
            {app.settings.allUsers !== true && ', for administrators'}
          </div>
        ))}
      </Box>
    </Box>
  );
}
