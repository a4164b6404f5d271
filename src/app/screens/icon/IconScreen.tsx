import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import type { Content } from '../../../base/content';
import { isFile } from '../../../base/entry';
import { isAbort, messageOf } from '../../../base/errors';
import { ICON_SIZES, LARGE_ICON_SIZE, MEMBER, SMALL_ICON_SIZE } from '../../../dsm/members';
import { DSM_MAJORS } from '../../../dsm/target';

import { ICON_PATH, MEMBERS_FOLDER, type Project } from '../../../project/project';
import { useIcons } from '../../store/icons';
import { runJob } from '../../store/jobs';
import { currentProject, useProject } from '../../store/project-store';
import type { Dropped } from '../../ui/dropped';
import { DropZone } from '../../ui/DropZone';
import { Panel } from '../../ui/Panel';
import { PickButton } from '../../ui/PickButton';
import { PngImage } from '../../ui/PngImage';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { useFileDrop } from '../../ui/use-file-drop';
import { IconStrip } from './IconStrip';
import {
  chooseImage,
  dropKeptIcons,
  hintsFor,
  keptIconPaths,
  removeImage,
  useDimensions,
} from './master-image';

const PACKAGE_SIZES = [
  { size: LARGE_ICON_SIZE, caption: `${LARGE_ICON_SIZE} px` },
  ...DSM_MAJORS.map((dsm) => ({
    size: SMALL_ICON_SIZE[dsm],
    caption: `DSM ${dsm} · ${SMALL_ICON_SIZE[dsm]} px`,
  })),
];
const MENU_SIZES = ICON_SIZES.filter((size) => size < LARGE_ICON_SIZE)
  .toReversed()
  .map((size) => ({ size, caption: `${size}` }));

function masterOf({ files }: Project): Content | undefined {
  const node = files.get(ICON_PATH);
  return isFile(node) ? node.content : undefined;
}

/** What came of the last drop. It is shown for as long as the icon is the one that it left. */
interface Outcome {
  master: Content | undefined;
  notes?: string[];
  refusal?: string;
}

export default function IconScreen() {
  const master = useProject(masterOf);
  const hasKeptIcons = useProject((project) => keptIconPaths(project).length > 0);
  const { icons, error } = useIcons();
  const dimensions = useDimensions(master);
  const [outcome, setOutcome] = useState<Outcome>();
  const { notes = [], refusal } = (outcome?.master === master && outcome) || {};

  const choose = (dropped: Dropped[]) =>
    void runJob('Reading the image', async ({ signal }) => {
      try {
        const notes = await chooseImage(dropped, signal);
        setOutcome({ master: masterOf(currentProject()), notes });
      } catch (fault) {
        if (isAbort(fault)) return;
        setOutcome({ master, refusal: `${dropped[0]?.path} was not used. ${messageOf(fault)}` });
      }
    });

  const { dropProps } = useFileDrop(choose);

  return (
    <div {...dropProps}>
      <ScreenLayout title="Icon" intro="One image gives every size that DSM 6 and DSM 7 need.">
        <DropZone
          label="Icon image"
          data-field={ICON_PATH}
          direction={{ sm: 'row' }}
          onFiles={choose}
          sx={{ gap: 3, justifyContent: 'start', textAlign: { xs: 'center', sm: 'left' } }}
        >
          <PngImage png={icons?.get(LARGE_ICON_SIZE)} size={104} alt="The package's icon" />
          <Stack sx={{ gap: 0.5, alignItems: { xs: 'center', sm: 'start' } }}>
            <Typography variant="h2">
              {master === undefined ? 'Made from the package’s name' : 'Your own image'}
            </Typography>
            <Typography sx={{ color: 'text.secondary' }}>
              Drop a PNG, JPEG or SVG here. A square one with a transparent background looks best.
            </Typography>
            <Stack
              direction="row"
              sx={{ gap: 1, mt: 1, flexWrap: 'wrap', justifyContent: 'center' }}
            >
              <PickButton
                variant="contained"
                accept="image/png,image/jpeg,image/svg+xml"
                onPick={choose}
              >
                Choose an image
              </PickButton>
              {master !== undefined && (
                <Button onClick={removeImage}>Back to the generated icon</Button>
              )}
            </Stack>
          </Stack>
        </DropZone>
        {hasKeptIcons && (
          <Alert
            severity="warning"
            action={
              <Button color="inherit" size="small" onClick={dropKeptIcons}>
                Use these instead
              </Button>
            }
          >
            The project has icon files of its own under <code>{MEMBERS_FOLDER}/</code>, which are
            packed in place of the ones shown here.
          </Alert>
        )}
        {(refusal ?? error) && <Alert severity="error">{refusal ?? error}</Alert>}
        {[...notes, ...(dimensions ? hintsFor(dimensions) : [])].map((hint) => (
          <Alert key={hint} severity="info">
            {hint}
          </Alert>
        ))}
        <Panel
          title="Package Center"
          help={
            <>
              Every build gets <code>{MEMBER.largeIcon}</code>, and <code>{MEMBER.smallIcon}</code>{' '}
              in the size for its DSM.
            </>
          }
        >
          <IconStrip icons={icons} sizes={PACKAGE_SIZES} />
        </Panel>
        <Panel
          title="Main menu and desktop"
          help="A package with a menu entry also needs these sizes, in pixels."
        >
          <IconStrip icons={icons} sizes={MENU_SIZES} />
        </Panel>
      </ScreenLayout>
    </div>
  );
}
