// One case at one size. It sends the bytes that a call allocates, and then times a round for each message.
import { median } from '../median.js';
import { CASES, type Case } from './cases.js';

const [name = '', size] = process.argv.slice(2);
const job = (CASES[name] as Case).prepare(Number(size));

function time(calls: number): number {
  const start = performance.now();
  for (let call = 0; call < calls; call++) if (!job()) throw new Error(`"${name}" gave the wrong result.`);
  return performance.now() - start;
}

let calls = 1;
while (time(calls) < 100) calls *= 2;

// The young generation is made large enough that nothing is collected during one call.
function allocated(): number {
  gc?.();
  const before = process.memoryUsage().heapUsed;
  job();
  return process.memoryUsage().heapUsed - before;
}

process.send?.(median(Array.from({ length: 5 }, allocated)));
process.on('message', () => process.send?.((time(calls) * 1e6) / calls));
