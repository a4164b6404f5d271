import ContentCopyRounded from '@mui/icons-material/ContentCopyRounded';
import { notify, reportError } from '../store/notices';
import { IconAction } from './IconAction';

async function copyText(text: string): Promise<void> {
  if (window.isSecureContext) return navigator.clipboard.writeText(text);
  // A page served over plain HTTP has only the old way.
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', supply, { once: true });
  document.execCommand('copy');
}

export function CopyButton({ text, label = 'Copy' }: { text: string; label?: string }) {
  const copy = () => void copyText(text).then(() => notify('Copied.'), reportError);
  return <IconAction label={label} Icon={ContentCopyRounded} onClick={copy} />;
}
