import { SchemaForm } from 'fieldwright/react';
import { Component, type ReactNode, useDeferredValue, useState } from 'react';
import { InLook } from '../looks/switch.js';
import { Intro, Json, Panel, Tabs } from '../parts.js';
import { readPasted } from '../read-pasted.js';
import { SAMPLES } from '../samples.js';

const textOf = (id: string | undefined) => JSON.stringify(SAMPLES.find((sample) => sample.id === id)?.value, null, 2);

const Fault = ({ error }: { error: unknown }) => (
  <p className="fault" role="alert">
    {(error as Error).message}
  </p>
);

/** Keeps the pasted text on the page, whatever it does to the form. */
class Boundary extends Component<{ children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};
  static getDerivedStateFromError = (error: unknown) => ({ error });
  override render() {
    return this.state.error ? <Fault error={this.state.error} /> : this.props.children;
  }
}

function tryToRead(text: string) {
  try {
    return readPasted(text);
  } catch (error) {
    return { kind: undefined, error };
  }
}

function Result({ text }: { text: string }) {
  const [{ kind, ...pasted }] = useState(() => tryToRead(text));
  const [submitted, setSubmitted] = useState<unknown>();
  return (
    <div className="stack">
      <Panel title="Form" note={kind}>
        <Boundary>
          {'error' in pasted ? (
            <Fault error={pasted.error} />
          ) : (
            <InLook>{(kit) => <SchemaForm {...kit} className="padded" {...pasted} onSubmit={setSubmitted} />}</InLook>
          )}
        </Boundary>
      </Panel>
      <Panel title="Submitted">
        <Json value={submitted} placeholder="Nothing yet." />
      </Panel>
    </div>
  );
}

export default function Playground() {
  const [text, setText] = useState(textOf(SAMPLES[0]?.id));
  const settled = useDeferredValue(text);
  return (
    <main className="page narrow">
      <Intro title="Paste a schema, get a form">
        It takes a list of descriptors, a Home Assistant form step or a JSON Schema. Nothing leaves this page.
      </Intro>
      <Tabs
        label="Samples"
        tabs={SAMPLES}
        current={SAMPLES.find(({ id }) => textOf(id) === text)?.id}
        onPick={(id) => setText(textOf(id))}
      />
      <div className="columns halves">
        <Panel title="JSON">
          <textarea
            className="code editor"
            aria-label="Descriptors or JSON Schema"
            spellCheck={false}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
        </Panel>
        <Result key={settled} text={settled} />
      </div>
    </main>
  );
}
