// Takes the location of an empty PostgreSQL database as its argument.
import * as v from 'fieldwright';
import {
  abort,
  createEntry,
  createFlowManager,
  defineFlow,
  type Entry,
  type EntrySummary,
  external,
  FlowError,
  type FlowManager,
  type FlowResult,
  type FlowStore,
  form,
  type ManagerOptions,
  memoryStore,
  menu,
  next,
  progress,
  reject,
  type StoredRecord,
  type UserFlows,
} from 'fieldwright/flow';
import { type FlowApi, type FlowApiOptions, flowApi } from 'fieldwright/flow/http';
import { postgresStore } from 'fieldwright/flow/postgres';
import { sqliteStore } from 'fieldwright/flow/sqlite';
import { has, same, sameType, soon, thrownBy } from './expect.js';

const account = v.schema({ host: v.required(v.hostname()), password: v.required(String, { secret: true }) });
type Account = v.Output<typeof account>;
const endings: string[] = [];

const mail = defineFlow<{ account: Account; code: string }>()({
  handler: 'mail',
  version: 1,
  start: 'account',
  cleanup: ({ reason }) => void endings.push(reason),
  steps: {
    account: form({
      schema: account,
      placeholders: ({ user }) => ({ user }),
      submit({ input }) {
        sameType<typeof input, Account>();
        if (input.host === 'closed') return abort('closed');
        return input.password === 'right' ? next('way', { account: input }) : reject({ password: 'invalid_auth' });
      },
    }),
    way: menu({ options: ['sign_in', 'save'] }),
    sign_in: external({
      url: ({ token }) => `https://login.example/?state=${token}`,
      callback: ({ params }) => next('sync', { code: `${params.code}` }),
    }),
    sync: progress({
      action: 'syncing',
      run({ report }) {
        report(0.5);
        return next('save');
      },
    }),
    save: form({
      lastStep: true,
      submit: ({ state }) =>
        createEntry({ title: state.account.host, data: { ...state.account, code: state.code ?? '' } }),
    }),
  },
});

/** A store of one's own, with the members that this release asked for and no others. */
function ownStore(): FlowStore {
  const inner = memoryStore();
  return {
    get: (id): Promise<StoredRecord | undefined> => inner.get(id),
    list: (kind, owner) => inner.list(kind, owner),
    expired: (now, limit) => inner.expired(now, limit),
    commit: (changes) => inner.commit(changes),
    close: () => inner.close(),
  };
}

async function overHttp(api: FlowApi): Promise<string> {
  const send = (method: string, path: string, body?: unknown, headers = {}) =>
    api.fetch(
      new Request(`https://app.example/api${path}`, {
        method,
        headers: { 'content-type': 'application/json', 'x-user': 'a', ...headers },
        body: JSON.stringify(body),
      }),
    );
  const call = async <T = FlowResult>(...args: Parameters<typeof send>) => (await (await send(...args)).json()) as T;

  same(await call<string[]>('GET', '/flow_handlers'), ['mail']);
  same((await send('GET', '/flow', undefined, { 'x-user': '' })).status, 401);
  const first = await call('POST', '/flow', { handler: 'mail' });
  const path = `/flow/${first.flow_id}`;
  has(first, { type: 'form', step_id: 'account', description_placeholders: { user: 'a' } });
  has(await call('GET', '/flow'), [{ flow_id: first.flow_id, handler: 'mail', step_id: 'account' }]);
  same((await send('POST', path, {})).status, 400);
  has(await call('POST', path, { host: 'a', password: 'wrong' }), { errors: { password: 'invalid_auth' } });
  has(await call('POST', path, { host: 'a', password: 'right' }), { type: 'menu', can_go_back: true });
  same((await send('POST', path, {}, { 'if-match': `"${first.revision}"` })).status, 409);
  has(await call('POST', `${path}/back`, {}), { step_id: 'account' });
  await call('POST', path, { host: 'a' });

  const waiting = await call('POST', path, { next_step_id: 'sign_in' });
  if (waiting.type !== 'external') throw new Error(`Not external: ${waiting.type}`);
  await send('GET', `/callback${new URL(waiting.url).search}&code=C`);
  await soon(async () => has(await call('GET', path), { step_id: 'save', last_step: true }));
  same((await (await send('GET', `${path}/events`)).text()).includes('"step_id":"save"'), true);
  has(await call('POST', path, {}), { type: 'create_entry', title: 'a', version: 1 });

  const entries = await call<EntrySummary[]>('GET', '/entry');
  has(entries, [{ handler: 'mail', title: 'a' }]);
  const entryId = `${entries[0]?.entry_id}`;
  const again = await call('POST', '/flow', { handler: 'mail', entry_id: entryId });
  has(again, { data_schema: [{ description: { suggested_value: 'a' } }, { secretSet: true }] });
  await send('DELETE', `/flow/${again.flow_id}`);
  same((await send('GET', `/flow/${again.flow_id}`)).status, 404);
  return entryId;
}

async function fromCode(manager: FlowManager, entryId: string): Promise<void> {
  const entries: Entry[] = await manager.entries();
  has(entries, [{ id: entryId, data: { host: 'a', password: 'right', code: 'C' } }]);
  const flows: UserFlows = manager.forUser('a');
  const { flow_id } = await flows.start('mail');
  has(await flows.submit(flow_id, { host: 'closed', password: 'x' }), { type: 'abort', reason: 'closed' });
  const refusal = await thrownBy(() => manager.forUser('b').deleteEntry(entryId));
  same(refusal instanceof FlowError && refusal.status, 404);
  await flows.deleteEntry(entryId);
  await manager.sweep();
}

const key = 'a key of at least thirty-two characters';
for (const store of [ownStore(), await sqliteStore('flows.db', { key }), await postgresStore(`${process.argv[2]}`)]) {
  const changes: string[] = [];
  const options: ManagerOptions = {
    flows: [mail],
    store,
    idleMs: 60_000,
    leaseMs: 10_000,
    maxOpenFlows: 5,
    onEntry: (change) => void changes.push(change),
  };
  const manager = createFlowManager(options);
  const apiOptions: FlowApiOptions = { authenticate: (request) => request.headers.get('x-user') || undefined };
  await fromCode(manager, await overHttp(flowApi(manager, apiOptions)));
  same(changes, ['created', 'deleted']);
  same(endings.splice(0), ['cancelled']);
  await manager.close();
  await store.close();
}
