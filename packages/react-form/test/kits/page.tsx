// What the page of every look does. The suite drives it through `window.kit`.
import * as v from 'fieldwright';
import * as ui from 'fieldwright/react';
import { serialize } from 'fieldwright/serialize';
import * as React from 'react';
import { createRoot } from 'react-dom/client';

/** `look` is the kit. `Around` is what an app puts around its forms; it must follow `prefers-color-scheme`. */
export function startPage(look = {}, Around = React.Fragment) {
  const root = createRoot(document.getElementById('root'));
  let shown = 0;

  function Form({ schema, fields, initialValues, onSubmit, onChange, ...props }) {
    const record = (value) => {
      kit.submitted.push(value);
      return onSubmit?.(value);
    };
    kit.form = ui.useSchemaForm({ schema, fields, initialValues, onChange, onSubmit: record });
    return <ui.SchemaForm form={kit.form} {...look} {...props} />;
  }

  function render(element) {
    kit.submitted = [];
    shown += 1;
    root.render(
      <React.StrictMode>
        <Around>
          <div key={shown} data-shown={shown}>
            {element}
          </div>
        </Around>
      </React.StrictMode>,
    );
    return shown;
  }

  const kit = {
    ...{ v, ui, serialize, React, look, render },
    showForm: (props) => render(<Form {...props} />),
    showWizard: (props) => render(<ui.ConfigFlow client={ui.flowClient('/api')} {...look} {...props} />),
  };
  addEventListener('securitypolicyviolation', (event) => console.error(`CSP violation: ${event.blockedURI}`));
  Object.assign(window, { kit });
}
