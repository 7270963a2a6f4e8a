import * as v from 'fieldwright';
import {
  type FormErrors,
  type FrameProps,
  SchemaForm,
  type SchemaFormProps,
  type Strings,
  type Widget,
  type WidgetProps,
  type Widgets,
} from 'fieldwright/react';
import 'fieldwright/react/styles.css';
import type { Field } from 'fieldwright/serialize';
import { StrictMode } from 'react';
import { same, sameType, soon } from './expect.js';
import { control, press, read, show, type } from './person.js';

async function fromASchema() {
  const schema = v.schema({
    host: v.required(v.hostname()),
    port: v.optional(v.port(), { default: 25 }),
    tls: Boolean,
    more: v.section({ tags: [String] }),
  });
  const strings: Strings = {
    config: { step: { user: { data: { host: 'Server of {name}' } } }, error: { taken: 'In use' } },
  };
  const changes: unknown[] = [];
  const submitted: unknown[] = [];
  show(
    <StrictMode>
      <SchemaForm
        schema={schema}
        initialValues={{ more: { tags: ['a'] } }}
        strings={strings}
        step="user"
        placeholders={{ name: 'Otter' }}
        submitLabel="Go"
        className="mine"
        onChange={(input) => changes.push(input)}
        onSubmit={async (data) => {
          sameType<typeof data.port, number>();
          submitted.push(data);
          return data.host === 'taken' ? { errors: { host: 'taken' } } : undefined;
        }}
      >
        <button type="button">Beside</button>
      </SchemaForm>
    </StrictMode>,
  );
  await type('Server of Otter', 'taken');
  await press('Go');
  await read('In use');
  await type('Server of Otter', 'free');
  (await control('Tls')).click();
  await press('Go');
  const expected = { host: 'free', port: 25, tls: true, more: { tags: ['a'] } };
  await soon(() => same([submitted.length, submitted[1], changes.at(-1)], [2, expected, expected]));
  await read('Beside');
  same(document.querySelectorAll('.fw-form.mine').length, 1);
}

async function themed() {
  const variables = [
    'text',
    'muted',
    'surface',
    'tint',
    'line',
    'border',
    'accent',
    'on-accent',
    'danger',
    'success',
    'radius',
    'gap',
  ];
  const form = document.querySelector('.fw-form') as HTMLElement;
  same(
    variables.filter((name) => !getComputedStyle(form).getPropertyValue(`--fw-${name}`)),
    [],
  );
  form.style.setProperty('--fw-accent', 'rgb(1, 2, 3)');
  form.style.setProperty('--fw-radius', '7px');
  const [button, input] = [form.querySelector('[type=submit]') as Element, await control('Port')];
  await soon(() =>
    same([getComputedStyle(button).backgroundColor, getComputedStyle(input).borderRadius], ['rgb(1, 2, 3)', '7px']),
  );
}

function Frame({ layout, label, help, error, ids, children }: FrameProps) {
  return (
    <div data-layout={layout}>
      <label htmlFor={ids.control}>{label}</label>
      {children}
      {help && <div id={ids.help}>{help}</div>}
      {error && <b id={ids.error}>Oh: {error}</b>}
    </div>
  );
}

const Hex: Widget = ({ value, draft, onChange, control, readOnly }: WidgetProps) => (
  <input
    {...control}
    readOnly={readOnly}
    value={`${draft ?? value ?? ''}`}
    onChange={({ target: { value: text } }) =>
      /^[\da-f]+$/.test(text)
        ? onChange(Number.parseInt(text, 16), { draft: text })
        : onChange(undefined, { draft: text, error: { message: 'Not hex' } })
    }
  />
);

const Cycle: Widget = ({ field, options, label, locale, onChange, control }) => (
  <button {...control} type="button" onClick={() => onChange(options.at(-1)?.[0])}>
    {`Pick ${label} ${field.name} ${locale}`}
  </button>
);

const Switch: Widget = ({ value, onChange, control }) => (
  <input
    {...control}
    type="checkbox"
    checked={value === true}
    onChange={({ target }) => onChange(target.checked || undefined)}
  />
);
Switch.layout = 'inline';
Switch.empty = () => false;

/** A component of one's own around the form, as a design system has. */
const Own = (props: SchemaFormProps) => <SchemaForm {...props} frame={Frame} />;

async function fromDescriptors() {
  const fields: Field[] = [
    { name: 'mask', type: 'integer', widget: 'hex', help: 'In hex' },
    {
      name: 'mode',
      type: 'select',
      options: [
        [1, 'One'],
        [2, 'Two'],
      ],
    },
    { name: 'on', type: 'boolean', required: true },
    { name: 'room', selector: { area: {} } },
  ];
  const widgets: Widgets = { hex: Hex, select: Cycle, boolean: Switch, area: Hex };
  const errors: FormErrors = [{ path: ['room'], message: 'Gone' }];
  const submitted: unknown[] = [];
  show(
    <Own
      fields={fields}
      widgets={widgets}
      errors={errors}
      locale="en"
      onSubmit={(input) => void submitted.push(input)}
    />,
  );
  await read('Oh: Gone');
  await read('In hex');
  await type('Room', 'a');
  await type('Mask', 'zz');
  await press('Submit');
  await read('Oh: Not hex');
  await type('Mask', 'ff');
  await press('Pick Mode mode en');
  await press('Submit');
  await soon(() => same(submitted, [{ mask: 255, mode: 2, on: false, room: 10 }]));
  same((await control('On')).parentElement?.dataset.layout, 'inline');
}

Object.assign(window, { finished: fromASchema().then(themed).then(fromDescriptors) });
