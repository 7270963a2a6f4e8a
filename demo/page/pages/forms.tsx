import { SchemaForm } from 'fieldwright/react';
import { useState } from 'react';
import { InLook } from '../looks/switch.js';
import { Code, Intro, Json, Panel, Tabs, useJson } from '../parts.js';
import { Swatch } from '../swatch.js';
import { useExample } from '../use-example.js';

function Example({ id }: { id: string }) {
  const { example, answer, submit } = useExample(id);
  if (!example) return null;
  return (
    <div className="columns journey">
      <Panel title="1. Schema" note="on the server">
        <Code text={example.source} />
      </Panel>
      <Panel title="2. Descriptors" note="as the API sent them">
        <Json value={example.fields} />
      </Panel>
      <Panel title="3. Form" note="from the descriptors">
        <InLook>
          {(kit) => (
            <SchemaForm
              {...kit}
              className="padded"
              fields={example.fields}
              widgets={{ ...kit?.widgets, swatch: Swatch }}
              onSubmit={submit}
            />
          )}
        </InLook>
      </Panel>
      <Panel title="4. Answer" note={answer?.status ?? 'from the same schema'}>
        <Json value={answer?.body} placeholder="Submit the form to see what the server makes of it." />
      </Panel>
    </div>
  );
}

export default function Forms() {
  const [examples = []] = useJson<{ id: string; title: string }[]>('/api/examples');
  const [id, setId] = useState('sign-up');
  return (
    <main className="page">
      <Intro title="One schema, there and back">
        The server describes its schema as JSON. The browser draws the form and checks what it can. The same schema has
        the last word.
      </Intro>
      <Tabs label="Examples" tabs={examples} current={id} onPick={setId} />
      <Example key={id} id={id} />
    </main>
  );
}
