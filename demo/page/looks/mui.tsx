import { createTheme, ThemeProvider } from '@mui/material/styles';
import { muiKit } from 'fieldwright/react/mui';
import type { LookProps } from './look.js';

const theme = createTheme({ colorSchemes: { dark: true }, typography: { fontFamily: 'inherit' } });

export default function MuiLook({ children }: LookProps) {
  return (
    <ThemeProvider theme={theme} storageManager={null} noSsr>
      {children(muiKit)}
    </ThemeProvider>
  );
}
