import Chip from '@mui/material/Chip';
import Stack from '@mui/material/Stack';
import CheckRounded from '@mui/icons-material/CheckRounded';
import { findInfoKey, TRANSLATED_KEYS } from '../../../dsm/info/info-keys';
import { findLanguage, LANGUAGES } from '../../../dsm/languages';
import { FoldedPanel } from '../../ui/Panel';
import { useInfoKeysInUse } from './info-keys-in-use';
import { InfoField } from './InfoField';

interface Props {
  /** The language being edited, which the preview shows too. */
  language: string;
  onLanguage: (code: string) => void;
  reveal: boolean;
}

export function Translations({ language, onLanguage, reveal }: Props) {
  const inUse = useInfoKeysInUse();
  const isTranslated = (code: string) =>
    TRANSLATED_KEYS.some((key) => inUse.includes(`${key}_${code}`));
  const count = LANGUAGES.filter(({ code }) => isTranslated(code)).length;
  return (
    <FoldedPanel
      title="Other languages"
      summary={`${count} of ${LANGUAGES.length}`}
      reveal={reveal}
    >
      <Stack
        data-field="translations"
        direction="row"
        role="group"
        aria-label="Language"
        sx={{ gap: 0.75, flexWrap: 'wrap' }}
      >
        {LANGUAGES.map(({ code, name }) => (
          <Chip
            key={code}
            label={name}
            icon={isTranslated(code) ? <CheckRounded /> : undefined}
            color={code === language ? 'primary' : 'default'}
            variant={code === language ? 'filled' : 'outlined'}
            aria-pressed={code === language}
            onClick={() => onLanguage(code)}
          />
        ))}
      </Stack>
      {TRANSLATED_KEYS.flatMap((key) => findInfoKey(`${key}_${language}`) ?? []).map((known) => (
        <InfoField key={known.key} known={known} lang={findLanguage(language)?.tag} />
      ))}
    </FoldedPanel>
  );
}
