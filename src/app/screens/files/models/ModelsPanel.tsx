import CheckCircleRounded from '@mui/icons-material/CheckCircleRounded';
import ExpandMoreRounded from '@mui/icons-material/ExpandMoreRounded';
import RemoveCircleOutlineRounded from '@mui/icons-material/RemoveCircleOutlineRounded';
import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { memo, useMemo, useState } from 'react';
import { plural } from '../../../../base/text';
import { targetId } from '../../../../dsm/target';
import { useRequestedField } from '../../../shell/routes';
import { useProject } from '../../../store/project-store';
import { SearchBox } from '../../../ui/inputs';
import { Panel } from '../../../ui/Panel';
import { ArchInput } from './ArchInput';
import { buildLabel, coverageOf, findModels, whyNotCovered, type Coverage } from './coverage';

const MAX_MATCHES = 12;
const MUTED = { color: 'text.secondary' };

function BuildModels({ target, platforms }: Coverage) {
  const isRequested = useRequestedField() === `targets.arch.${targetId(target)}`;
  const [toggled, setOpen] = useState<boolean>();
  const isOpen = toggled ?? isRequested;
  const count = platforms.reduce((sum, { models }) => sum + models.length, 0);
  return (
    <Box
      role="group"
      aria-label={buildLabel(target)}
      sx={{ '& + &': { borderTop: 1, borderColor: 'divider' } }}
    >
      <ButtonBase
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
        sx={{ width: '100%', py: 1, gap: 1, textAlign: 'left' }}
      >
        <Typography component="span" variant="body2" sx={{ flex: 1, fontWeight: 560 }}>
          {buildLabel(target)}
        </Typography>
        <Typography component="span" variant="body2" sx={count ? MUTED : { color: 'warning.main' }}>
          {plural(count, 'model')}
        </Typography>
        <ExpandMoreRounded fontSize="small" sx={{ rotate: isOpen ? '180deg' : '0deg' }} />
      </ButtonBase>
      {isOpen && (
        <Stack sx={{ gap: 1.5, pb: 2 }}>
          <ArchInput target={target} />
          {platforms.map(({ name, chip, models }) => (
            <div key={name}>
              <Typography variant="body2" sx={MUTED}>
                <code>{name}</code> · {chip}
              </Typography>
              <Typography variant="body2">{models.join(', ')}</Typography>
            </div>
          ))}
        </Stack>
      )}
    </Box>
  );
}

function Matches({ query, builds }: { query: string; builds: readonly Coverage[] }) {
  const matches = findModels(query, builds);
  return (
    <Stack sx={{ gap: 1.5 }}>
      <Stack
        component="ul"
        aria-label="Models found"
        sx={{ m: 0, p: 0, gap: 1.5, '&:empty': { display: 'none' } }}
      >
        {matches.slice(0, MAX_MATCHES).map(({ model, platform, targets }) => (
          <Stack key={model} component="li" direction="row" sx={{ gap: 1 }}>
            {targets.length > 0 ? (
              <CheckCircleRounded fontSize="small" color="success" />
            ) : (
              <RemoveCircleOutlineRounded fontSize="small" color="warning" />
            )}
            <div>
              <Typography variant="body2">
                <b>{model}</b>{' '}
                <Box component="code" sx={MUTED}>
                  {platform.name}
                </Box>
              </Typography>
              <Typography variant="body2" sx={MUTED}>
                {targets.map(buildLabel).join(', ') || whyNotCovered(platform, builds)}
              </Typography>
            </div>
          </Stack>
        ))}
      </Stack>
      <Typography role="status" variant="body2" sx={MUTED}>
        {matches.length === 0 &&
          'No such model is listed. On the NAS, "uname -a" ends with its platform; search for that.'}
        {matches.length > 0 && `${plural(matches.length, 'model')} found`}
        {matches.length > MAX_MATCHES && `; the first ${MAX_MATCHES} are shown`}
      </Typography>
    </Stack>
  );
}

export const ModelsPanel = memo(function ModelsPanel() {
  const project = useProject();
  const builds = useMemo(() => coverageOf(project), [project]);
  const [query, setQuery] = useState('');
  return (
    <Panel
      title="NAS models"
      help="What each build installs on. Single models may get a DSM version later, or lose it sooner."
    >
      <div data-field="targets.arch">
        <SearchBox label="Find a model, like DS220+" value={query} onChange={setQuery} />
      </div>
      {query.trim() ? (
        <Matches {...{ query, builds }} />
      ) : (
        <Box sx={{ my: -1 }}>
          {builds.map((build) => (
            <BuildModels key={targetId(build.target)} {...build} />
          ))}
          {builds.length === 0 && (
            <Typography variant="body2" sx={{ ...MUTED, py: 1 }}>
              Every build is switched off.
            </Typography>
          )}
        </Box>
      )}
    </Panel>
  );
});
