import Stack from '@mui/material/Stack';
import Typography from '@mui/material/Typography';
import type { Icons } from '../../../plan/artwork';
import { PngImage } from '../../ui/PngImage';

const BACKDROPS = {
  light: { bgcolor: '#ffffff', color: '#555d73' },
  dark: { bgcolor: '#1d2534', color: '#b9c0d2' },
} as const;

interface Props {
  icons: Icons | undefined;
  sizes: readonly { size: number; caption: string }[];
}

/** Icons at their true size, once on each backdrop, whatever the page's own colours are. */
export function IconStrip({ icons, sizes }: Props) {
  return (
    <Stack
      direction="row"
      sx={{
        flexWrap: 'wrap',
        border: 1,
        borderColor: 'divider',
        borderRadius: 1,
        overflow: 'hidden',
      }}
    >
      {Object.entries(BACKDROPS).map(([backdrop, colours]) => (
        <Stack
          key={backdrop}
          direction="row"
          sx={{
            ...colours,
            flex: '1 1 auto',
            flexWrap: 'wrap',
            alignItems: 'end',
            justifyContent: 'center',
            gap: 2.5,
            p: 2.5,
          }}
        >
          {sizes.map(({ size, caption }) => (
            <Stack key={size} sx={{ alignItems: 'center', gap: 1 }}>
              <PngImage png={icons?.get(size)} size={size} alt={`${size} pixels, on ${backdrop}`} />
              <Typography sx={{ fontSize: 12 }}>{caption}</Typography>
            </Stack>
          ))}
        </Stack>
      ))}
    </Stack>
  );
}
