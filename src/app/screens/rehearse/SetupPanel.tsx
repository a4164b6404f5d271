import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { LANGUAGES } from '../../../dsm/languages';
import { releasesOf, type Setup } from '../../../rehearsal/lifecycle/setup';
import { SelectInput } from '../../ui/inputs';
import { Panel } from '../../ui/Panel';
import { PickButton } from '../../ui/PickButton';
import { chooseOlder, useRehearsal } from './rehearsal-store';
import type { Scene } from './rehearse.worker';
import { modelsFor } from './use-scene';

const choose = (key: keyof Setup) => (value: string) =>
  useRehearsal.setState(({ choices }) => ({ choices: { ...choices, [key]: value } }));

export function SetupPanel({ scene: { plan, older, setup } }: { scene: Scene }) {
  return (
    <Panel title="Virtual NAS">
      <Box
        sx={{
          display: 'grid',
          gap: 1.5,
          gridTemplateColumns: 'repeat(auto-fit, minmax(112px, 1fr))',
        }}
      >
        <SelectInput
          label="DSM"
          value={setup.dsmVersion}
          onChange={choose('dsmVersion')}
          choices={releasesOf(plan.target.dsm).map(({ name, version }) => ({
            value: version,
            label: name,
          }))}
        />
        <SelectInput
          label="Model"
          field="rehearse.model"
          value={setup.model}
          onChange={choose('model')}
          choices={modelsFor(plan, setup.dsmVersion).map((model) => ({
            value: model,
            label: model,
          }))}
        />
        <SelectInput
          label="Language"
          value={setup.language}
          onChange={choose('language')}
          choices={LANGUAGES.map(({ code, name }) => ({ value: code, label: name }))}
        />
      </Box>
      <Stack
        direction="row"
        data-field="rehearse.older"
        sx={{ gap: 1, alignItems: 'center', flexWrap: 'wrap' }}
      >
        <Box sx={{ flex: '1 1 160px', minWidth: 0 }}>
          <Typography variant="h3">Upgrade from</Typography>
          <Typography variant="body2" sx={{ color: 'text.secondary', overflowWrap: 'anywhere' }}>
            {older ? `${older.fileName}, which Install now installs` : 'This same version'}
          </Typography>
        </Box>
        {older ? (
          <Button size="small" onClick={() => useRehearsal.setState({ older: undefined })}>
            Remove
          </Button>
        ) : (
          <PickButton
            size="small"
            variant="outlined"
            accept=".spk"
            onPick={([picked]) => picked?.file && void chooseOlder(picked.file)}
          >
            Choose an older .spk
          </PickButton>
        )}
      </Stack>
    </Panel>
  );
}
