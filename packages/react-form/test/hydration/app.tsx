import { SchemaForm } from 'fieldwright/react';
import { StrictMode } from 'react';
import { everyWidget } from '../every-widget.js';

export const app = (
  <StrictMode>
    <SchemaForm {...everyWidget} onSubmit={() => {}} />
    <SchemaForm {...everyWidget} onSubmit={() => {}} onChange={(changed) => Object.assign(window, { changed })} />
  </StrictMode>
);
