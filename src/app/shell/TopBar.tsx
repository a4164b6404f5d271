import DarkModeOutlined from '@mui/icons-material/DarkModeOutlined';
import LightModeOutlined from '@mui/icons-material/LightModeOutlined';
import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Stack from '@mui/material/Stack';
import { useColorScheme } from '@mui/material/styles';
import type { ReactNode } from 'react';
import { IconAction } from '../ui/IconAction';
import { hrefOf } from './routes';

export function ThemeToggle() {
  const { colorScheme, systemMode, setMode } = useColorScheme();
  const other = colorScheme === 'dark' ? 'light' : 'dark';
  const Icon = other === 'dark' ? DarkModeOutlined : LightModeOutlined;
  const followsSystem = matchMedia(`(prefers-color-scheme: ${other})`).matches && !systemMode;
  return (
    <IconAction
      label={`Switch to the ${other} theme`}
      Icon={Icon}
      onClick={() => setMode(followsSystem ? 'system' : other)}
    />
  );
}

/** The bar of every screen: the way home, then the screen's own controls. */
export function TopBar({ children }: { children?: ReactNode }) {
  return (
    <Stack
      component="header"
      direction="row"
      sx={{
        height: 56,
        px: { xs: 1.5, md: 2 },
        gap: { xs: 0.5, sm: 1 },
        alignItems: 'center',
        flexShrink: 0,
        bgcolor: 'background.paper',
        borderBottom: 1,
        borderColor: 'divider',
      }}
    >
      <Link
        href={hrefOf({})}
        aria-label="SPK Designer: start page"
        underline="none"
        sx={{
          display: 'flex',
          alignItems: 'center',
          gap: 1.25,
          color: 'text.primary',
          fontWeight: 650,
          flexShrink: 0,
          width: { md: 200 },
          mr: { xs: 0.5, md: 0 },
        }}
      >
        <img src="./favicon.svg" alt="" width={28} height={28} />
        <Box component="span" sx={{ display: { xs: children ? 'none' : 'inline', md: 'inline' } }}>
          SPK Designer
        </Box>
      </Link>
      {children ?? (
        <Box sx={{ ml: 'auto' }}>
          <ThemeToggle />
        </Box>
      )}
    </Stack>
  );
}
