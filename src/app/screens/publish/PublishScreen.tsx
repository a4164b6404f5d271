import { ScreenLayout } from '../../ui/ScreenLayout';
import { ToolkitPanel, WorkflowPanel } from './ExportPanels';
import { SourcePanel } from './SourcePanel';

export default function PublishScreen() {
  return (
    <ScreenLayout title="Publish" intro="Get your package to other people, and keep it coming.">
      <SourcePanel />
      <WorkflowPanel />
      <ToolkitPanel />
    </ScreenLayout>
  );
}
