import { createEntry, createFlowManager, defineFlow, form, memoryStore, next } from 'fieldwright/flow';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { ConfigFlow, SchemaForm } from 'fieldwright/react';
import 'fieldwright/react/styles.css';
import { serialize } from 'fieldwright/serialize';
import { container, mount, type Outcome, settled, submit } from './driver.js';

/** The ways in which a form gets a schema and a saved value. */
export type Way = 'schema' | 'descriptors' | 'entry';

let outcome: Outcome | undefined;

function onSubmit(value: unknown): void {
  outcome = { value };
}

/** A flow that has saved the value as an entry, and is now reconfiguring it. */
async function reconfiguring(document: object, value: unknown) {
  const edit = form({
    schema: fromJsonSchema(document),
    suggested: ({ entry }) => entry?.data.value,
    submit: ({ input }) => createEntry({ title: '', data: { value: input } }),
  });
  const flow = defineFlow({
    handler: 'check',
    start: ({ entry }) => (entry ? next('edit') : createEntry({ title: '', data: { value } })),
    steps: { edit },
  });
  const manager = createFlowManager({
    flows: [flow],
    store: memoryStore(),
    onEntry: (change, { data }) => change === 'updated' && onSubmit(data.value),
  });
  await manager.close();
  const client = manager.forUser('someone');
  await client.start('check');
  const [entry] = await client.entries();
  return <ConfigFlow client={client} handler="check" entryId={entry?.id} />;
}

async function open(document: object, value: unknown, way: Way = 'schema'): Promise<number> {
  outcome = undefined;
  const wizard = way === 'entry' && (await reconfiguring(document, value));
  return mount(() => {
    if (wizard) return wizard;
    const schema = fromJsonSchema(document);
    if (way === 'schema') return <SchemaForm schema={schema} initialValues={value} onSubmit={onSubmit} />;
    const fields = JSON.parse(JSON.stringify(serialize(schema)));
    const asServer = (input: unknown) => {
      const result = schema.safeParse(input);
      return result.success ? onSubmit(input) : result.errors;
    };
    return <SchemaForm fields={fields} initialValues={value} onSubmit={asServer} />;
  });
}

/** Unfolds every section, and counts the fields that hold no others. */
async function countLeaves() {
  for (
    let folded = container.querySelectorAll('details:not([open])');
    folded.length;
    folded = container.querySelectorAll('details:not([open])')
  ) {
    const toggles = [...folded].map(
      (section) => new Promise((resolve) => section.addEventListener('toggle', resolve, { once: true })),
    );
    for (const section of folded) section.setAttribute('open', '');
    await Promise.all(toggles);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  }
  await settled();
  const count = (selector: string) => container.querySelectorAll(selector).length;
  return {
    leaves: count('.fw-field:not(:has(.fw-field))'),
    raw: count('[aria-label^="Enter as JSON"]'),
    untyped: count('.fw-field:has(> .fw-aside > select):not(:has(.fw-field > .fw-aside > select))'),
  };
}

Object.assign(window, { open, submit: () => submit(() => outcome), countLeaves });
