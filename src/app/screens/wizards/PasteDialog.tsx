import { useState } from 'react';
import { messageOf } from '../../../base/errors';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { TextInput } from '../../ui/inputs';
import { openPasted } from './file-actions';
import { useView } from './view';

export function PasteDialog({ onClose }: { onClose: () => void }) {
  const kind = useView((view) => view.kind);
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  function confirm(): void {
    try {
      openPasted(text);
      onClose();
    } catch (error) {
      setFault(messageOf(error));
    }
  }
  return (
    <ConfirmDialog title="Paste a wizard" action="Open" onConfirm={confirm} onClose={onClose}>
      <TextInput
        label="JSON or shell script"
        help={`It becomes the ${kind} wizard.`}
        problem={fault ? { severity: 'error', message: fault } : undefined}
        rows={8}
        monospace
        autoFocus
        value={text}
        onChange={setText}
      />
    </ConfirmDialog>
  );
}
