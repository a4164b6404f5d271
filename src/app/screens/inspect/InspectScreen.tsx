import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Tab from '@mui/material/Tab';
import Tabs from '@mui/material/Tabs';
import Typography from '@mui/material/Typography';
import { useState } from 'react';
import { isFile, type FileEntry } from '../../../base/entry';
import { TopBar } from '../../shell/TopBar';
import { runJob } from '../../store/jobs';
import { openDropped } from '../../store/project-files';
import { entriesOfDropped, type Dropped } from '../../ui/dropped';
import { DropZone } from '../../ui/DropZone';
import { PickButton } from '../../ui/PickButton';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { useFileDrop } from '../../ui/use-file-drop';
import { Differences } from './Differences';
import { showPackages, useInspected } from './inspected';
import { PackageAppearance, PackageFacts } from './PackageReport';

const DIFFERENCES_TAB = 2;

const show = (dropped: Dropped[], kept: readonly FileEntry[] = []) =>
  void entriesOfDropped(dropped).then((entries) =>
    showPackages([...kept, ...entries.filter(isFile)]),
  );
const edit = (file: FileEntry) =>
  void runJob('Opening the package', (control) => openDropped([file], control));

export default function InspectScreen() {
  const { files, packages, comparison } = useInspected();
  const [tab, setTab] = useState(DIFFERENCES_TAB);
  const { dropProps } = useFileDrop(show);
  const index = comparison ? tab : 0;
  const [shown, file] = [packages[index], files[index]];

  const actions = files.length > 0 && (
    <>
      {comparison ? (
        <Button onClick={() => void showPackages(files.toReversed())}>Swap the two</Button>
      ) : (
        <PickButton onPick={(picked) => show(picked, files)}>Compare with a newer one</PickButton>
      )}
      <PickButton pick="files" onPick={show}>
        Inspect another
      </PickButton>
      {file && (
        <Button variant="contained" onClick={() => edit(file)}>
          Open as a project
        </Button>
      )}
    </>
  );
  return (
    <Box {...dropProps} sx={{ minHeight: '100dvh' }}>
      <title>Inspect · SPK Designer</title>
      <TopBar />
      <Box component="main" sx={{ maxWidth: 1280, mx: 'auto', p: { xs: 1.5, sm: 3 } }}>
        <ScreenLayout
          title="Inspect"
          intro="Look inside a package from any tool, or compare two. Nothing is uploaded or changed."
          actions={actions}
          aside={
            shown && file && <PackageAppearance key={JSON.stringify(file.content)} {...shown} />
          }
        >
          {comparison && (
            <Tabs
              value={tab}
              onChange={(_event, chosen: number) => setTab(chosen)}
              variant="scrollable"
            >
              <Tab value={DIFFERENCES_TAB} label="Differences" />
              {files.map(({ path }, position) => (
                <Tab
                  key={position}
                  value={position}
                  label={`${position ? 'Second' : 'First'}: ${path}`}
                />
              ))}
            </Tabs>
          )}
          {shown && file && <PackageFacts key={JSON.stringify(file.content)} {...shown} />}
          {comparison && !shown && <Differences {...comparison} />}
          {files.length === 0 && (
            <DropZone label="Drop packages to inspect" onFiles={show} sx={{ py: 8 }}>
              <Typography variant="h2">Drop an .spk here, or two to compare</Typography>
              <PickButton variant="contained" pick="files" onPick={show}>
                Choose packages
              </PickButton>
            </DropZone>
          )}
        </ScreenLayout>
      </Box>
    </Box>
  );
}
