import { buildSite, reactAliases } from '../../../../testing/site.js';

export const muiLook = {
  name: 'the MUI kit',
  build: (major) => buildSite('packages/react-form/test/kits/mui-page.tsx', { alias: reactAliases(major) }),
  async choose(select, label) {
    await select.click();
    const option = select.page().getByRole('option', { name: label || 'No choice', exact: true });
    await option.click();
    await select.page().locator('.MuiMenu-root').waitFor({ state: 'detached' });
  },
  owned: '[class*="Mui"],.MuiSlider-thumb > input,.MuiButtonBase-root > input',
};
