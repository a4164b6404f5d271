import { PasteDialog } from '../wizards/PasteDialog';
import { previewPasted } from './pasted-wizard';

export default function PasteWizardDialog({ onClose }: { onClose: () => void }) {
  return (
    <PasteDialog
      help="The text of a file such as install_uifile. It opens in a new project."
      onText={previewPasted}
      onClose={onClose}
    />
  );
}
