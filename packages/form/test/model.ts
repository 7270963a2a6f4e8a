// The form's state with no browser, for the tests that open thousands of forms.
import { createEntry, createFlowManager, defineFlow, form, memoryStore, next } from 'fieldwright/flow';
import { serialize } from 'fieldwright/serialize';
import { eachVisible } from '../src/store/find.js';
import { createFormStore } from '../src/store/form-store.js';
import { createInUse } from '../src/store/in-use.js';
import { descriptorsOf } from '../src/store/source.js';

const overTheWire = (value) => JSON.parse(JSON.stringify(value));

/** A form whose `submit` gives `{ value }`, or `{ errors }` with the field that shows each. */
function formOf(fields, initial, { schema, send }) {
  let outcome;
  const onSubmit = async (value) => {
    try {
      outcome = { value: await send(value) };
      return undefined;
    } catch (refusal) {
      if (!refusal.error_details && !refusal.errors) throw refusal;
      return refusal.error_details ?? refusal.errors;
    }
  };
  const store = createFormStore({
    fields,
    initial,
    idPrefix: 'form',
    handlers: { current: { schema, onSubmit } },
    load: async () => ({ default: createInUse }),
  });
  const visible = () => {
    const found = [];
    eachVisible(store.root, (field) => found.push(field));
    return found;
  };
  const submit = async () => {
    outcome = undefined;
    await store.submit();
    const shown = visible().flatMap((field) =>
      (field.error ?? field.serverError) ? [{ ...(field.error ?? field.serverError), field }] : [],
    );
    return outcome ?? { errors: [...shown, ...store.status.errors.map((error) => ({ ...error, field: store.root }))] };
  };
  return { store, visible, submit };
}

/** The ways in which a form gets a schema and a saved value. Each submits the schema's output. */
export const ways = {
  schema: (schema, saved) => formOf(descriptorsOf({ schema }), saved, { schema, send: (output) => output }),

  descriptors: (schema, saved) =>
    formOf(overTheWire(serialize(schema)), saved, { send: (input) => schema.parse(overTheWire(input)) }),

  async entry(schema, saved) {
    const start = ({ entry }) => (entry ? next('edit') : createEntry({ title: '', data: saved }));
    const edit = form({ schema, submit: ({ input }) => createEntry({ title: '', data: input }) });
    const manager = createFlowManager({
      flows: [defineFlow({ handler: 'a', start, steps: { edit } })],
      store: memoryStore(),
    });
    await manager.close();
    const flows = manager.forUser('someone');
    const entryId = (await flows.start('a')).result.entry_id;
    const step = overTheWire(await flows.start('a', { entryId }));
    const send = async (input) => {
      await flows.submit(step.flow_id, overTheWire(input));
      return (await flows.entry(entryId)).data;
    };
    return { ...formOf(step.data_schema, undefined, { send }), step };
  },
};

/** The keys that lead to a field's value; undefined inside a record, whose rows are found by a key that is typed. */
export function pathOf(field) {
  const { parent, descriptor } = field;
  const above = parent ? pathOf(parent) : [];
  if (!parent || !above || parent.branches || parent.widget === 'ref') return above;
  if (descriptor.name !== undefined) return [...above, descriptor.name];
  return parent.widget === 'list' || parent.widget === 'tuple' ? [...above, parent.children.indexOf(field)] : undefined;
}
