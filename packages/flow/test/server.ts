// A server for the tests with several processes. It notes each run of a step's code in the file LOG.
import { appendFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createEntry, createFlowManager } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { openStore } from '../../../testing/open-store.js';
import { serveLocally } from '../../../testing/serve.js';
import { mailFlow } from './mail-flow.js';

const { STORE, LOG, HANG, LEASE_MS = 10_000 } = process.env;

const noted = (name, outcome) => async (context) => {
  appendFileSync(LOG, `${name}\n`);
  if (HANG === name) await sleep(600_000);
  return outcome?.(context);
};

// With no unique id, so that only the flow's own guarantee can keep a second entry out.
const submit = noted(
  'submit',
  ({ input }) => input.token === 'finish' && sleep(5, createEntry({ title: input.host, data: input })),
);
const flow = mailFlow({ submit, run: noted('run'), revert: noted('revert') });
const manager = createFlowManager({
  flows: [flow],
  store: await openStore(STORE),
  leaseMs: Number(LEASE_MS),
  maxOpenFlows: 1000,
});
setInterval(manager.sweep, 200);
console.log((await serveLocally(flowApi(manager, { authenticate: () => 'a' }).fetch)).url);
