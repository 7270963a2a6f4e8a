import { createFlowManager, defineFlow, type FlowStore, progress } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { openStore } from '../../testing/open-store.js';
import { serveLocally } from '../../testing/serve.js';

const flow = defineFlow({
  handler: 'wait',
  start: 'task',
  steps: { task: progress({ run: () => new Promise<never>(() => {}) }) },
});

const store = await openStore(`${process.argv[2]}`);
let reads = 0;
const counting: FlowStore = {
  ...store,
  get(id) {
    reads++;
    return store.get(id);
  },
};

function usage(request: Request): Response {
  if (request.url.endsWith('?collect')) gc?.();
  const { user, system } = process.cpuUsage();
  const heap = process.memoryUsage().heapUsed;
  return Response.json({ reads, cpuMs: (user + system) / 1000, time: performance.now(), heap });
}

const manager = createFlowManager({ flows: [flow], store: counting });
const api = flowApi(manager, { authenticate: (request) => request.headers.get('x-user') });
const { url } = await serveLocally((request) => (request.url.includes('/usage') ? usage(request) : api.fetch(request)));
console.log(url);
