// Prints the time that one case takes at one size, and the bytes that it allocates.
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
const nanoseconds = median(Array.from({ length: 5 }, () => (time(calls) * 1e6) / calls));

// The young generation is made large enough that nothing is collected during one call.
function allocated(): number {
  gc?.();
  const before = process.memoryUsage().heapUsed;
  job();
  return process.memoryUsage().heapUsed - before;
}

console.log(JSON.stringify({ nanoseconds, bytes: median(Array.from({ length: 5 }, allocated)) }));
