import { useState } from 'react';
import { messageOf } from '../../../base/errors';
import { ConfirmDialog } from '../../ui/ConfirmDialog';
import { asProblem } from '../../ui/Field';
import { TextInput } from '../../ui/inputs';

interface Props {
  help: string;
  /** If this fails, the dialog stays open and shows why. */
  onText: (text: string) => unknown;
  onClose: () => void;
}

export function PasteDialog({ help, onText, onClose }: Props) {
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  async function confirm(): Promise<void> {
    try {
      await onText(text);
      onClose();
    } catch (error) {
      setFault(messageOf(error));
    }
  }
  return (
    <ConfirmDialog title="Paste a wizard" action="Open" onConfirm={confirm} onClose={onClose}>
      <TextInput
        label="JSON or shell script"
        help={help}
        problem={asProblem(fault)}
        rows={8}
        monospace
        autoFocus
        value={text}
        onChange={setText}
      />
    </ConfirmDialog>
  );
}
