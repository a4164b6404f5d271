import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import DialogActions from '@mui/material/DialogActions';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import LinearProgress from '@mui/material/LinearProgress';
import Typography from '@mui/material/Typography';
import { baseName } from '../../../../base/paths';
import { splitPayloadPath } from '../../../../project/payload-paths';
import { CodeEditor, type CodeEditorHandle, type CodeEditorProps } from '../../../ui/CodeEditor';
import type { TextFile } from '../text-file';
import { closeDialog } from '../view-store';
import { useTextDraft } from './use-text-draft';

const LANGUAGES: [RegExp, CodeEditorProps['language']][] = [
  [/\.(ba)?sh$/i, 'shell'],
  [/\.json$|(^|\/)ui\/config$/i, 'json'],
  [/\.[cm]?js$/i, 'javascript'],
  [/\.ya?ml$/i, 'yaml'],
  [/\.(html?|xml|svg)$/i, 'html'],
  [/\.(ini|conf|cfg|toml|sc|service|env)$/i, 'ini'],
];

function languageOf(path: string, text: string): CodeEditorProps['language'] {
  const byName = LANGUAGES.find(([pattern]) => pattern.test(path))?.[1];
  return byName ?? (/^#!.*\b(ba|da|a)?sh\b/.test(text) ? 'shell' : 'text');
}

function startsOnLinux({ encoding, hasCarriageReturns }: TextFile): boolean {
  return !hasCarriageReturns && (encoding === 'utf-8' || encoding === 'windows-1252');
}

const focusAtStart = (editor: CodeEditorHandle | null) => editor?.goToLine(1);

export function TextDialog({ path }: { path: string }) {
  const { opened, text, fault, type, save, normalise } = useTextDraft(path);
  const isPlain = opened?.encoding === 'utf-8' && !opened.hasCarriageReturns;
  const close = () => save() && closeDialog();
  return (
    <Dialog open fullWidth maxWidth={fault && !opened ? 'xs' : 'md'} onClose={close}>
      <DialogTitle sx={{ overflowWrap: 'anywhere' }}>{splitPayloadPath(path).inside}</DialogTitle>
      <DialogContent sx={{ display: 'grid', gap: 1.5, pb: 1 }}>
        {fault && <Alert severity={opened ? 'error' : 'info'}>{fault}</Alert>}
        {opened && text.startsWith('#!') && !startsOnLinux(opened) && (
          <Alert severity="warning">
            A script starts on a NAS only if it has LF line ends and no byte-order mark.
          </Alert>
        )}
        {opened && (
          <CodeEditor
            label={`Text of ${baseName(path)}`}
            language={languageOf(path, opened.text)}
            value={text}
            onChange={type}
            ref={focusAtStart}
            minHeight={320}
            maxHeight="calc(100dvh - 260px)"
          />
        )}
        {!opened && !fault && <LinearProgress aria-label="Opening the file" />}
      </DialogContent>
      <DialogActions sx={{ px: 3, pb: 2, flexWrap: 'wrap' }}>
        <Typography variant="body2" sx={{ color: 'text.secondary', mr: 'auto' }}>
          {opened &&
            `${opened.encoding.replace('utf', 'UTF')} · ${opened.hasCarriageReturns ? 'CRLF' : 'LF'} · Saved as you type`}
        </Typography>
        {opened && !isPlain && <Button onClick={normalise}>Convert to UTF-8 and LF</Button>}
        <Button variant="contained" onClick={close}>
          Done
        </Button>
      </DialogActions>
    </Dialog>
  );
}
