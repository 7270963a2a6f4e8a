// Runs the backup action from a terminal. In a page, <ConfigFlow> would show the same steps.
import { createFlowManager, type FlowError, type FlowResult, memoryStore } from 'fieldwright/flow';
import { flowOf } from './action.js';
import { backup } from './backup.js';

const [source, target] = process.argv.slice(2);
const manager = createFlowManager({
  flows: [flowOf(backup)],
  store: memoryStore(),
  onError: (error) => console.error(`${error}`),
});
const flows = manager.forUser('terminal');

const first = await flows.start('backup');
if (first.type === 'form') console.log('Form:', JSON.stringify(first.data_schema));

let last: FlowResult | FlowError = await flows.submit(first.flow_id, { source, target }).catch((refusal) => refusal);
if ('type' in last && last.type === 'progress') {
  for await (last of flows.watch(first.flow_id, new AbortController().signal)) {
    if (last.type === 'progress') console.log(`${Math.round(100 * (last.progress ?? 0))}%`);
  }
}
console.log('errors' in last ? `Failed: ${JSON.stringify(last.errors)}` : 'Done');
process.exitCode = 'errors' in last ? 1 : 0;
