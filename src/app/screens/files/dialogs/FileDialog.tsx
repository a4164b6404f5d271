import type { PayloadIndex } from '../payload-index';
import type { Dialog } from '../view-store';
import { ClashDialog } from './ClashDialog';
import { LayerDialog } from './LayerDialog';
import { ModesDialog } from './ModesDialog';
import { CreateDialog, RenameDialog, RetargetDialog } from './NameDialogs';
import { TextDialog } from './TextDialog';
import { TransferDialog } from './TransferDialog';

export function FileDialog({ dialog, index }: { dialog: Dialog; index: PayloadIndex }) {
  switch (dialog.kind) {
    case 'create':
      return <CreateDialog type={dialog.type} folder={dialog.folder} />;
    case 'rename':
      return <RenameDialog path={dialog.path} index={index} />;
    case 'retarget':
      return <RetargetDialog path={dialog.path} />;
    case 'edit':
      return <TextDialog path={dialog.path} />;
    case 'move':
    case 'copy':
      return <TransferDialog verb={dialog.kind} paths={dialog.paths} index={index} />;
    case 'modes':
      return <ModesDialog items={dialog.paths.flatMap((path) => index.find(path) ?? [])} />;
    case 'layer':
      return <LayerDialog />;
    case 'clash':
      return <ClashDialog paths={dialog.paths} onChoose={dialog.retry} />;
  }
}
