import ContentPasteRounded from '@mui/icons-material/ContentPasteRounded';
import UploadFileRounded from '@mui/icons-material/UploadFileRounded';
import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { memo, useLayoutEffect, useState } from 'react';
import { useRoute } from '../../shell/routes';
import { usePreviewTarget } from '../../store/preview';
import { currentProject, useProjectStore } from '../../store/project-store';
import { PickButton } from '../../ui/PickButton';
import { ScreenLayout } from '../../ui/ScreenLayout';
import { useFileDrop } from '../../ui/use-file-drop';
import { usePastedText } from '../../ui/use-pasted-text';
import { openFiles, openPasted } from './file-actions';
import { PasteDialog } from './PasteDialog';
import { PreviewPane } from './preview/PreviewPane';
import { useSource } from './source';
import { enterProject, reveal, useView } from './view';
import { WizardEditor } from './WizardEditor';

const Openers = memo(function Openers() {
  const kind = useView((view) => view.kind);
  const [isPasting, setPasting] = useState(false);
  return (
    <>
      <PickButton size="small" pick="files" startIcon={<UploadFileRounded />} onPick={openFiles}>
        Open a wizard file
      </PickButton>
      <Button size="small" startIcon={<ContentPasteRounded />} onClick={() => setPasting(true)}>
        Paste
      </Button>
      {isPasting && (
        <PasteDialog
          help={`It becomes the ${kind} wizard.`}
          onText={openPasted}
          onClose={() => setPasting(false)}
        />
      )}
    </>
  );
});

function Workbench() {
  const source = useSource();
  const target = usePreviewTarget();
  const { isOver, dropProps } = useFileDrop(openFiles);
  const isGrid = useView(({ mode }) => mode === 'languages') && !source.file;
  return (
    <Box
      {...dropProps}
      sx={{
        minHeight: '100%',
        borderRadius: 1.5,
        outline: isOver ? '2px dashed' : 'none',
        outlineColor: 'primary.main',
        outlineOffset: 6,
      }}
    >
      <ScreenLayout
        title="Wizards"
        intro="What Package Center asks the user. The preview works: try it as they will."
        actions={<Openers />}
        asideWidth={isGrid ? 'clamp(320px, 38%, 720px)' : 'clamp(340px, 47%, 720px)'}
        aside={<PreviewPane source={source} target={target} />}
      >
        <WizardEditor source={source} dsm={target.dsm} />
      </ScreenLayout>
    </Box>
  );
}

export default function WizardsScreen() {
  const projectId = useProjectStore(({ id }) => id);
  const isEntered = useView((view) => view.projectId === projectId);
  const route = useRoute();
  useLayoutEffect(() => {
    enterProject(projectId, currentProject());
    if (route.field) reveal(route.field);
  }, [projectId, route]);
  usePastedText(openPasted);
  return isEntered && <Workbench />;
}
