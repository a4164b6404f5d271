import ReplayRounded from '@mui/icons-material/ReplayRounded';
import NativeSelect from '@mui/material/NativeSelect';
import OutlinedInput from '@mui/material/OutlinedInput';
import Stack from '@mui/material/Stack';
import { memo, useMemo, useState } from 'react';
import { languageName } from '../../../../dsm/languages';
import type { Target } from '../../../../dsm/target';
import { parseWizardName } from '../../../../dsm/wizard/files';
import { inLanguage } from '../../../../dsm/wizard/texts';
import { authoredInfo } from '../../../../plan/info';
import { LICENSE_PATH, textAt } from '../../../../project/project';
import { useProject } from '../../../store/project-store';
import { IconAction } from '../../../ui/IconAction';
import { TargetPicker } from '../../../ui/TargetPicker';
import type { Source } from '../source';
import { showLanguage } from '../view';
import { FilePreview } from './FilePreview';
import { LiveDialog } from './LiveDialog';

interface BarProps {
  language?: string;
  /** Joined by commas, so that the bar can tell when they are unchanged. */
  languages: string;
  setRestarts: (change: (count: number) => number) => void;
}

const PreviewBar = memo(function PreviewBar({ language = '', languages, setRestarts }: BarProps) {
  const restart = () => setRestarts((count) => count + 1);
  return (
    <Stack direction="row" sx={{ gap: 1, minHeight: 42, alignItems: 'center' }}>
      <TargetPicker withCpu={false} />
      {languages && (
        <NativeSelect
          value={language}
          input={<OutlinedInput size="small" />}
          inputProps={{ 'aria-label': 'Language to preview' }}
          onChange={({ target }) => showLanguage(target.value || undefined)}
          sx={{ height: 34, minWidth: 0, fontSize: 13, bgcolor: 'background.paper' }}
        >
          <option value="">Default language</option>
          {languages.split(',').map((code) => (
            <option key={code} value={code}>
              {languageName(code)}
            </option>
          ))}
        </NativeSelect>
      )}
      <IconAction
        label="Start the preview again"
        Icon={ReplayRounded}
        onClick={restart}
        sx={{ ml: 'auto' }}
      />
    </Stack>
  );
});

export function PreviewPane({ source, target }: { source: Source; target: Target }) {
  const { kind, language, languages, file, steps: designed } = source;
  const { document, files } = useProject();
  const [restarts, setRestarts] = useState(0);
  const steps = useMemo(() => inLanguage(designed ?? [], language), [designed, language]);
  const licence = (kind !== 'uninstall' && textAt(files, LICENSE_PATH)?.trim()) || undefined;
  const preview = {
    kind,
    language,
    licence,
    restarts,
    dsm: target.dsm,
    info: authoredInfo(document, target),
  };
  return (
    <>
      <PreviewBar language={language} languages={languages.join()} setRestarts={setRestarts} />
      {file && parseWizardName(file.name) ? (
        <FilePreview key={file.path} {...preview} file={file} />
      ) : (
        <LiveDialog key={kind} {...preview} steps={steps} design={designed} />
      )}
    </>
  );
}
