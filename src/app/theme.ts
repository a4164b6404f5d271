import { createTheme } from '@mui/material/styles';

export const MONOSPACE =
  'ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace';

export const theme = createTheme({
  cssVariables: { colorSchemeSelector: 'class' },
  colorSchemes: {
    light: {
      palette: {
        primary: { main: '#3457d5' },
        success: { main: '#17753c' },
        warning: { main: '#9a5400' },
        error: { main: '#c22a2a' },
        info: { main: '#1764ad' },
        background: { default: '#f5f6fa', paper: '#ffffff' },
        text: { primary: '#171b28', secondary: '#555d73' },
        divider: '#dfe2ec',
      },
    },
    dark: {
      palette: {
        primary: { main: '#93a9ff', contrastText: '#10141f' },
        success: { main: '#5fd08a' },
        warning: { main: '#f3b356' },
        error: { main: '#ff8a85' },
        info: { main: '#7cbcf7' },
        background: { default: '#10131b', paper: '#191d29' },
        text: { primary: '#e9ebf3', secondary: '#a4abc0' },
        divider: '#2c3245',
      },
    },
  },
  shape: { borderRadius: 8 },
  typography: {
    fontFamily: '"Inter Variable", system-ui, sans-serif',
    h1: { fontSize: '1.5rem', fontWeight: 650, letterSpacing: '-0.02em', lineHeight: 1.3 },
    h2: { fontSize: '1rem', fontWeight: 620, letterSpacing: '-0.01em', lineHeight: 1.4 },
    h3: { fontSize: '0.875rem', fontWeight: 620, lineHeight: 1.4 },
    body1: { fontSize: '0.9rem' },
    body2: { fontSize: '0.825rem' },
    button: { textTransform: 'none', fontWeight: 560 },
  },
  components: {
    MuiCssBaseline: {
      styleOverrides: {
        'code, pre, kbd': { fontFamily: MONOSPACE, fontSize: '0.92em' },
        '.MuiButtonBase-root.Mui-focusVisible, a:focus-visible, summary:focus-visible': {
          outline: '2px solid var(--mui-palette-primary-main)',
          outlineOffset: 1,
        },
      },
    },
    MuiButton: { defaultProps: { disableElevation: true } },
    MuiPaper: { styleOverrides: { root: { backgroundImage: 'none' } } },
    MuiTextField: { defaultProps: { size: 'small' } },
    MuiSelect: { defaultProps: { size: 'small' } },
    MuiNativeSelect: {
      styleOverrides: { icon: { right: 9 }, select: { '&&&&': { paddingRight: 36 } } },
    },
    MuiAutocomplete: { defaultProps: { size: 'small' } },
    MuiChip: { defaultProps: { size: 'small' } },
    MuiTable: { defaultProps: { size: 'small' } },
    MuiToggleButtonGroup: { defaultProps: { size: 'small', color: 'primary' } },
    MuiDialogTitle: { styleOverrides: { root: { fontSize: '1.1rem', fontWeight: 620 } } },
    MuiTooltip: { defaultProps: { disableInteractive: true } },
  },
});
