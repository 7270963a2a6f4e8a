import * as v from 'fieldwright';
import {
  abort,
  createEntry,
  createFlowManager,
  defineFlow,
  type FlowClient,
  form,
  memoryStore,
  next,
} from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { ConfigFlow, type ConfigFlowProps, flowClient } from 'fieldwright/react';
import { has, same, soon } from './expect.js';
import { control, press, read, show, type } from './person.js';

const lamp = defineFlow({
  handler: 'lamp',
  start: 'name',
  steps: {
    name: form({
      schema: v.schema({ name: v.required(String) }),
      submit: ({ input }) => (input.name === 'none' ? abort('no_lamp') : next('room', input)),
    }),
    room: form({
      schema: v.schema({ room: v.required(String) }),
      submit: ({ input, state }) => createEntry({ title: `${state.name}`, data: { ...state, ...input } }),
    }),
  },
});
const manager = createFlowManager({ flows: [lamp], store: memoryStore() });
const ends: string[] = [];
const props: Omit<ConfigFlowProps, 'client'> = {
  handler: 'lamp',
  headingLevel: 3,
  strings: {
    config: {
      step: { name: { title: 'Your lamp', submit: 'On' }, room: { submit: 'Keep' } },
      abort: { no_lamp: 'No lamp' },
    },
  },
  onDone: (entry) => void ends.push(entry.title),
  onAbort: (reason) => void ends.push(reason),
};

async function overHttp() {
  const api = flowApi(manager, { authenticate: (request) => request.headers.get('x-user') ?? undefined });
  const client = flowClient('/api', {
    headers: () => ({ 'x-user': 'a' }),
    fetch: (url, init) => api.fetch(new Request(url, init)),
  });
  show(<ConfigFlow {...props} client={client} className="mine" />);
  await type('Name', 'Desk');
  same(document.querySelector('.fw-flow.mine h3')?.textContent, 'Your lamp');
  await press('On');
  await type('Room', 'Attic');
  await press('Back');
  same((await control('Name')).value, 'Desk');
  await press('On');
  same((await control('Room')).value, 'Attic');
  await press('Keep');
  await soon(() => same(ends, ['Desk']));
  has(await client.entries(), [{ title: 'Desk' }]);
  same(await client.list(), []);
}

/** A client of one's own, with only the members that this release required. */
async function withOwnClient() {
  const flows = manager.forUser('a');
  const client: FlowClient = {
    start: (handler, options) => flows.start(handler, options),
    get: (id) => flows.get(id),
    submit: (id, input, options) => flows.submit(id, input, options),
    back: (id, options) => flows.back(id, options),
    cancel: (id) => flows.cancel(id),
  };
  const [entry] = await flows.entries();
  show(<ConfigFlow {...props} key="again" client={client} entryId={entry?.id} />);
  await soon(async () => same((await control('Name')).value, 'Desk'));
  await type('Name', 'none');
  await press('On');
  await read('No lamp');
  await soon(() => same(ends, ['Desk', 'no_lamp']));
}

Object.assign(window, { finished: overHttp().then(withOwnClient) });
