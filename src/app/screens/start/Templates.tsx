import AppsRounded from '@mui/icons-material/AppsRounded';
import LanguageRounded from '@mui/icons-material/LanguageRounded';
import MemoryRounded from '@mui/icons-material/MemoryRounded';
import PlayCircleOutlineRounded from '@mui/icons-material/PlayCircleOutlineRounded';
import StorageRounded from '@mui/icons-material/StorageRounded';
import TerminalRounded from '@mui/icons-material/TerminalRounded';
import ViewInArRounded from '@mui/icons-material/ViewInArRounded';
import Box from '@mui/material/Box';
import ButtonBase from '@mui/material/ButtonBase';
import Typography from '@mui/material/Typography';
import { lazy, Suspense, useState } from 'react';
import { TEMPLATES } from '../../../project/templates';
import type { Template } from '../../../project/templates/template';
import { CARD, CardGrid } from './CardGrid';

const NameDialog = lazy(() => import('./NameDialog'));

const ICONS: Record<string, typeof AppsRounded> = {
  cli: TerminalRounded,
  service: PlayCircleOutlineRounded,
  'static-site': LanguageRounded,
  'php-app': StorageRounded,
  'docker-compose': ViewInArRounded,
  'dsm-app': AppsRounded,
  'kernel-module': MemoryRounded,
};

function TemplateCard({ template, onClick }: { template: Template; onClick: () => void }) {
  const Icon = ICONS[template.id] ?? AppsRounded;
  return (
    <ButtonBase
      onClick={onClick}
      sx={{
        ...CARD,
        width: '100%',
        p: 2,
        gap: 1.5,
        alignItems: 'start',
        justifyContent: 'start',
        textAlign: 'left',
      }}
    >
      <Box
        component="span"
        sx={{
          display: 'flex',
          p: 1,
          borderRadius: 1,
          color: 'primary.main',
          bgcolor: 'action.hover',
        }}
      >
        <Icon />
      </Box>
      <Box component="span" sx={{ display: 'grid' }}>
        <Typography component="span" sx={{ fontWeight: 600 }}>
          {template.title}
        </Typography>
        <Typography component="span" variant="body2" sx={{ color: 'text.secondary' }}>
          {template.summary}
        </Typography>
      </Box>
    </ButtonBase>
  );
}

export default function Templates() {
  const [chosen, setChosen] = useState<Template>();
  return (
    <>
      <CardGrid title="Or start from a template">
        {TEMPLATES.map((template) => (
          <li key={template.id}>
            <TemplateCard template={template} onClick={() => setChosen(template)} />
          </li>
        ))}
      </CardGrid>
      <Suspense>
        {chosen && <NameDialog template={chosen} onClose={() => setChosen(undefined)} />}
      </Suspense>
    </>
  );
}
