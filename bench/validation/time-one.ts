// One library on one workload. It warms up, sends a digest of its results, and then times a round for each message.
import { createHash } from 'node:crypto';
import { type Contestant, WORKLOADS, type Workload } from './contestant.js';

const WARM_UP_MS = 400;
const ROUND_MS = 10;

const LIBRARIES: Record<string, () => Promise<Contestant>> = {
  Fieldwright: async () => (await import('./fieldwright.js')).fieldwright((schema) => schema),
  compile: async () => (await import('./fieldwright.js')).fieldwright((await import('fieldwright/compile')).compile),
  'Zod 4': async () => (await import('./zod.js')).zod(false),
  'z.compile': async () => (await import('./zod.js')).zod(true),
  Valibot: async () => (await import('./valibot.js')).valibot,
  Sury: async () => (await import('./sury.js')).sury,
};

const [library = '', workload = ''] = process.argv.slice(2);
const contestant = (await LIBRARIES[library]?.()) as Contestant;
const { schema, makeInputs, rebuilds, errors } = WORKLOADS[workload] as Workload;
const inputs = makeInputs();
const validate = rebuilds ? (input: unknown) => contestant[schema]()(input) : contestant[schema]();

// Results are kept, so that the engine cannot drop the work of making them.
const results: unknown[] = inputs.map(validate);

const mask = inputs.length - 1;

function time(calls: number): number {
  const start = performance.now();
  for (let call = 0; call < calls; call++) results[call & mask] = validate(inputs[call & mask]);
  return performance.now() - start;
}

let calls = inputs.length;
for (let spent = 0; spent < WARM_UP_MS; ) {
  const elapsed = time(calls);
  if (elapsed < ROUND_MS) calls *= 2;
  spent += elapsed;
}
const outcome = errors ? results.map((messages) => (messages as string[]).filter(Boolean).length) : results;
process.send?.(createHash('sha256').update(JSON.stringify(outcome)).digest('hex'));
process.on('message', () => process.send?.((time(calls) * 1e6) / calls));
