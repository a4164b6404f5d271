import { ScreenLayout } from '../../ui/ScreenLayout';
import { ChecklistPanel } from './ChecklistPanel';
import { ToolkitPanel, WorkflowPanel } from './ExportPanels';
import { SourcePanel } from './SourcePanel';

export default function PublishScreen() {
  return (
    <ScreenLayout
      title="Publish"
      intro="Get your package to other people, and keep it coming."
      aside={<ChecklistPanel />}
    >
      <SourcePanel />
      <WorkflowPanel />
      <ToolkitPanel />
    </ScreenLayout>
  );
}
