// One case: the same body through validateRequest and through a flow, in turns. It sends the times of each.
import { createEntry, createFlowManager, defineFlow, form, memoryStore, next, review } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { validateRequest } from 'fieldwright/request';
import { CASES, type Case } from './cases.js';

const ROUNDS = 7;
const WARM_UPS = 2;

const [name = '', bytes] = process.argv.slice(2);
const { schema: makeSchema, row = {}, beside, isLive, setting } = CASES[name] as Case;
const schema = makeSchema();
const input = {
  ...beside,
  rows: Array.from({ length: (Number(bytes) - 200) / `${JSON.stringify(row)},`.length }, () => row),
};
const body = JSON.stringify(input);

const functions = isLive ? { sources: { tables: () => ['a'] }, checks: { free: () => undefined } } : {};
const save = () => createEntry({ title: '', data: { ...beside, rows: [{ host: 'a' }] } });
const steps = {
  rows: form({ schema, ...functions, submit: () => next('last') }),
  last: setting === 'review' ? review({ submit: save }) : form({ schema: {}, submit: save }),
};
const manager = createFlowManager({
  flows: [defineFlow({ handler: 'bench', start: 'rows', steps })],
  store: memoryStore(),
});
const api = flowApi(manager, { authenticate: () => 'user' });
const flows = manager.forUser('user');

const post = (path: string) =>
  new Request(`http://localhost${path}`, { method: 'POST', headers: { 'content-type': 'application/json' }, body });

/** Processor time, with that of the collector's threads, so that other programs on the machine do not count. */
async function time(work: () => Promise<boolean>): Promise<number> {
  gc?.();
  const before = process.cpuUsage();
  if (!(await work())) throw new Error(`"${name}" was refused.`);
  const { user, system } = process.cpuUsage(before);
  return (user + system) * 1000;
}

async function savedEntry(): Promise<string | undefined> {
  const { flow_id } = await flows.start('bench');
  await flows.submit(flow_id, {});
  const result = await flows.submit(flow_id, {});
  return result.type === 'create_entry' ? result.result?.entry_id : undefined;
}

const entryId = setting === 'entry' ? await savedEntry() : undefined;
const rounds: [request: number, flow: number][] = [];
for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
  const { flow_id } = await flows.start('bench', { entryId });
  if (setting === 'draft') await flows.draft(flow_id, input);
  const submit = async () => (await (await api.fetch(post(`/flow/${flow_id}`))).json()).step_id === 'last';
  rounds.push([
    await time(async () => (await validateRequest(post('/'), { json: schema })).success),
    await time(submit),
  ]);
  await flows.cancel(flow_id);
}
await manager.close();
process.send?.(rounds.slice(WARM_UPS));
