import { ConfigFlow, flowClient } from 'fieldwright/react';
import 'fieldwright/react/styles.css';
import { createRoot } from 'react-dom/client';

const strings = {
  config: {
    step: { user: { title: 'Add a printer' }, mode: { title: 'How should it be watched?' } },
    error: { invalid_auth: 'Wrong password' },
  },
};

createRoot(document.querySelector('main') as Element).render(
  <ConfigFlow client={flowClient('/api')} handler="printer" strings={strings} headingLevel={1} />,
);
