import Button from '@mui/material/Button';
import { modelId, splitWords } from '../../../dsm/platforms/arch';
import { CPUS } from '../../../dsm/platforms/cpus';
import { serviceNames, type InfoKey } from '../../../dsm/info/info-keys';
import { findPlatform, PLATFORMS } from '../../../dsm/platforms/platforms';
import type { DsmMajor } from '../../../dsm/target';
import { DSM_RELEASES, nextBuild, parseDsmVersion } from '../../../dsm/versions';
import type { FieldProps } from '../../ui/Field';
import { ListInput, SelectInput, SuggestInput, SwitchInput, TextInput } from '../../ui/inputs';

const ARCH_NAMES = [...CPUS, ...PLATFORMS.map(({ name }) => name)];
const MODEL_NAMES = new Map(
  PLATFORMS.flatMap(({ name, models }) => models.map((model) => [modelId(name, model), model])),
);

interface Props extends FieldProps {
  known: InfoKey;
  /** The major whose choices to offer. */
  dsm: DsmMajor;
  value: string;
  onChange: (value: string) => void;
  /** What the designer writes while the box is empty. */
  derived?: string;
  lang?: string;
}

/** The control that suits a key's kind of value. */
export function InfoControl({ known, dsm, derived, lang, ...input }: Props) {
  const { value, onChange } = input;
  const unset = derived ?? known.fallback;
  const list = (
    suggestions: readonly string[],
    describe?: (word: string) => string | undefined,
  ) => (
    <ListInput
      {...input}
      {...{ suggestions, describe }}
      placeholder={derived}
      value={splitWords(value)}
      onChange={(words) => onChange(words.join(' '))}
    />
  );

  switch (known.kind) {
    case 'boolean': {
      const spell = (on: boolean) => (on === (unset === 'yes') ? '' : on ? 'yes' : 'no');
      return (
        <SwitchInput
          {...input}
          value={(value || unset) === 'yes'}
          onChange={(on) => onChange(spell(on))}
        />
      );
    }
    case 'choice': {
      const choices = (known.choices ?? []).map((choice) => ({ value: choice, label: choice }));
      return (
        <SelectInput
          {...input}
          choices={[{ value: '', label: unset ? `Default (${unset})` : 'No' }, ...choices]}
        />
      );
    }
    case 'dsmVersion': {
      const releases = DSM_RELEASES.filter(({ version }) => parseDsmVersion(version).major === dsm);
      const describe = (wanted: string) =>
        `DSM ${releases.find(({ version }) => version === wanted)?.name}`;
      return (
        <SuggestInput
          {...input}
          suggestions={releases.map(({ version }) => version)}
          describe={describe}
          placeholder={derived}
        />
      );
    }
    case 'archList':
      return list(ARCH_NAMES, (name) => findPlatform(name)?.chip ?? 'family');
    case 'modelList':
      return list([...MODEL_NAMES.keys()], (id) => MODEL_NAMES.get(id));
    case 'serviceList':
      return list(serviceNames(known.key, dsm));
    case 'words':
      return list([]);
    case 'longText':
      return <TextInput {...input} rows={2} lang={lang} placeholder={derived} />;
    case 'url':
      return <TextInput {...input} type="url" placeholder={derived ?? 'https://'} />;
    case 'port':
    case 'integer':
      return <TextInput {...input} inputMode="numeric" placeholder={derived} />;
    case 'computed':
      return <TextInput {...input} disabled value={derived ?? 'Computed when you build'} />;
    case 'packageVersion': {
      const raise = known.key === 'version' && (
        <Button
          size="small"
          onClick={() => onChange(nextBuild(value.trim() || '1.0.0'))}
          sx={{ mr: -1, whiteSpace: 'nowrap' }}
        >
          Next build
        </Button>
      );
      return <TextInput {...input} adornment={raise} />;
    }
    default:
      return (
        <TextInput
          {...input}
          lang={lang}
          placeholder={derived}
          monospace={known.kind !== 'text' && known.kind !== 'packageId'}
        />
      );
  }
}
