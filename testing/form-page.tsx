// The page of the browser tests and of the check on other backends' forms. They drive it through `window.kit`.
import * as v from 'fieldwright';
import * as flow from 'fieldwright/flow';
import * as ui from 'fieldwright/react';
import { de } from 'fieldwright/react/de';
import 'fieldwright/react/styles.css';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { serialize } from 'fieldwright/serialize';
import * as React from 'react';
import * as ReactDom from 'react-dom';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.getElementById('root') as Element);
const submitted: unknown[] = [];
const render = (element: React.ReactNode) => root.render(<React.StrictMode>{element}</React.StrictMode>);

function show({ onSubmit, ...props }: { fields: []; onSubmit?: (value: unknown) => unknown }) {
  const record = (value: unknown) => {
    submitted.push(value);
    return onSubmit?.(value);
  };
  render(<ui.SchemaForm {...props} onSubmit={record} />);
}

addEventListener('securitypolicyviolation', (event) => console.error(`CSP violation: ${event.blockedURI}`));
Object.assign(window, {
  kit: { v, flow, serialize, fromJsonSchema, de, React, ReactDom, ui, render, show, submitted },
});
