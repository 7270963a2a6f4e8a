import 'bootstrap/dist/css/bootstrap.min.css';
import { SchemaForm } from 'fieldwright/react';
import { BootstrapFrame, bootstrapWidgets } from '../bootstrap-kit.js';
import source from '../bootstrap-kit.tsx?raw';
import { Code, Intro, Json, Panel } from '../parts.js';
import { useExample } from '../use-example.js';

document.documentElement.dataset.bsTheme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

export default function Bootstrap() {
  const { example, answer, submit } = useExample('sign-up');
  return (
    <main className="page narrow">
      <Intro title="The same form in another design system">
        One frame and four widgets turn the sign-up form into Bootstrap. State, validation and ARIA stay as they were.
      </Intro>
      <div className="columns halves">
        <div className="stack">
          <Panel title="Form">
            {example && (
              <SchemaForm
                className="padded in-bootstrap"
                fields={example.fields}
                frame={BootstrapFrame}
                widgets={bootstrapWidgets}
                onSubmit={submit}
              />
            )}
          </Panel>
          <Panel title="Answer" note={answer?.status}>
            <Json value={answer?.body} placeholder="Nothing yet." />
          </Panel>
        </div>
        <Panel title="The frame and the widgets">
          <Code text={source} />
        </Panel>
      </div>
    </main>
  );
}
