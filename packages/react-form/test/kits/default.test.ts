import { buildSite, reactAliases } from '../../../../testing/site.js';
import { describeLook } from './suite.js';

describeLook({
  name: 'the default look',
  build: (major) => buildSite('packages/react-form/test/kits/default-page.tsx', { alias: reactAliases(major) }),
  choose: (select, label) => select.selectOption({ label }),
});
