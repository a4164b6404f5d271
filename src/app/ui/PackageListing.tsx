import Box from '@mui/material/Box';
import Chip from '@mui/material/Chip';
import Paper from '@mui/material/Paper';
import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import { isStoppable, type Info } from '../../dsm/info/info';
import { findLanguage } from '../../dsm/languages';
import type { DsmMajor } from '../../dsm/target';
import { PngImage } from './PngImage';

interface Props {
  info: Info;
  dsm: DsmMajor;
  icon: Uint8Array | undefined;
  language?: string;
}

const LOOKS = {
  6: { accent: '#0a6cb8', radius: '3px' },
  7: { accent: '#0669d6', radius: '16px' },
};

/** A package as Package Center would list it, in our own artwork. Every text stays text. */
export function PackageListing({ info, dsm, icon, language = 'enu' }: Props) {
  const translated = (key: string) => info.get(`${key}_${language}`) || info.get(key);
  const opens = info.has('adminport') || info.has('adminurl') || info.has('dsmappname');
  const buttons = [
    opens && 'Open',
    isStoppable(info) && 'Stop',
    info.get('ctl_uninstall') !== 'no' && 'Uninstall',
  ].filter((label) => label !== false);
  const facts = Object.entries({
    Description: translated('description'),
    "What's new": info.get('changelog')?.replace(/<br\s*\/?>/gi, '\n'),
    Version: info.get('version'),
    Publisher: info.get('distributor'),
  }).filter(([, text]) => text);
  const { accent, radius } = LOOKS[dsm];

  return (
    <Paper
      variant="outlined"
      role="figure"
      aria-label="Package Center preview"
      sx={{ borderRadius: 1.5, overflow: 'hidden' }}
    >
      <Typography
        variant="body2"
        sx={{
          px: 2,
          py: 1,
          color: 'text.secondary',
          borderBottom: 1,
          borderColor: 'divider',
          borderTop: dsm === 6 ? `3px solid ${accent}` : 0,
        }}
      >
        Package Center, DSM {dsm}
      </Typography>
      <Box lang={findLanguage(language)?.tag} sx={{ p: 2, overflowWrap: 'anywhere' }}>
        <Stack direction="row" sx={{ gap: 2, alignItems: 'center' }}>
          <PngImage png={icon} size={dsm === 6 ? 72 : 64} alt="Package icon" />
          <Box sx={{ minWidth: 0 }}>
            <Typography sx={{ fontSize: 17, fontWeight: 650, lineHeight: 1.3 }}>
              {translated('displayname') || info.get('package')}{' '}
              {info.get('beta') === 'yes' && (
                <Chip label="Beta" color="warning" variant="outlined" />
              )}
            </Typography>
            <Typography
              variant="body2"
              sx={{ color: info.get('maintainer_url') ? 'info.main' : 'text.secondary' }}
            >
              {info.get('maintainer')}
            </Typography>
            <Stack direction="row" sx={{ gap: 0.75, mt: 0.75, flexWrap: 'wrap' }}>
              {buttons.map((label) => (
                <Box
                  key={label}
                  sx={{
                    px: 1.5,
                    py: 0.25,
                    fontSize: 12,
                    borderRadius: radius,
                    border: 1,
                    borderColor: 'divider',
                    ...(label === 'Open' && {
                      bgcolor: accent,
                      borderColor: accent,
                      color: '#fff',
                    }),
                  }}
                >
                  {label}
                </Box>
              ))}
            </Stack>
          </Box>
        </Stack>
        <Box
          component="dl"
          sx={{
            m: 0,
            '& dt': { mt: 1.5, fontSize: 12, fontWeight: 620 },
            '& dd': { m: 0, fontSize: 13, whiteSpace: 'pre-line', color: 'text.secondary' },
          }}
        >
          {facts.map(([title, text]) => (
            <div key={title}>
              <dt>{title}</dt>
              <dd>{text}</dd>
            </div>
          ))}
        </Box>
      </Box>
    </Paper>
  );
}
