import * as v from 'fieldwright';
import { type Messages, SchemaForm } from 'fieldwright/react';
import { de } from 'fieldwright/react/de';
import { renderToString } from 'react-dom/server';
import { same } from './expect.js';

const schema = v.schema({ weight: v.required(Number, { label: 'Gewicht' }) });
const messages: Messages = { ...de, submit: 'Speichern' };
const html = renderToString(
  <SchemaForm schema={schema} locale="de" messages={messages} initialValues={{ weight: 1.5 }} onSubmit={() => {}} />,
);
same(
  ['Gewicht', 'value="1,5"', 'Speichern'].filter((text) => !html.includes(text)),
  [],
);
