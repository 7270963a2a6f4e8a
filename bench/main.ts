// Runs the benchmarks named on the command line, or all of them.
import { cpus } from 'node:os';

const SUITES: Record<string, () => Promise<{ run(): Promise<void> }>> = {
  validation: () => import('./validation/index.js'),
  size: () => import('./size/index.js'),
  forms: () => import('./forms/index.js'),
  lists: () => import('./forms/lists.js'),
  scaling: () => import('./scaling/index.js'),
  types: () => import('./types.js'),
  records: () => import('./records/index.js'),
  flows: () => import('./flows/index.js'),
  streams: () => import('./flows/streams.js'),
  submit: () => import('./submit/index.js'),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of names) await (await SUITES[name]?.())?.run();
