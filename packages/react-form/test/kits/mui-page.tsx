import * as mui from '@mui/material';
import { muiKit } from 'fieldwright/react/mui';
import { hydrateRoot } from 'react-dom/client';
import { startPage } from './page.js';

const theme = mui.createTheme({ colorSchemes: { dark: true }, cssVariables: true });

startPage(muiKit, ({ children }) => (
  <mui.ThemeProvider theme={theme}>
    <mui.CssBaseline enableColorScheme />
    <mui.Box sx={{ p: 2 }}>{children}</mui.Box>
  </mui.ThemeProvider>
));
Object.assign(window.kit, { mui, hydrateRoot });
