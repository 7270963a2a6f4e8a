import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { printTable } from './harness.js';
import { median } from './median.js';

const KEYS = 200;
const FOLDER = '.cache/bench/types';

const LIBRARIES = {
  Fieldwright: {
    head: "import * as v from 'fieldwright'; const schema = v.schema(",
    types: '[v.Input<typeof schema>, v.Output<typeof schema>]',
    kinds: [
      'v.required(v.all(String, v.length({ min: 1 })))',
      'v.optional(v.all(v.int(), v.range({ min: 0 })), { default: 1 })',
      "v.required(v.oneOf(['a#', 'b#']))",
      'v.required({ inner#: v.required(Boolean), list: [String] })',
    ],
  },
  'Zod 4': {
    head: "import * as z from 'zod'; const schema = z.object(",
    types: '[z.input<typeof schema>, z.output<typeof schema>]',
    kinds: [
      'z.string().min(1)',
      'z.int().min(0).default(1)',
      "z.enum(['a#', 'b#'])",
      'z.object({ inner#: z.boolean(), list: z.array(z.string()).optional() })',
    ],
  },
};

export async function run(): Promise<void> {
  // Against the built declarations, as a user's project has them.
  execFileSync(process.execPath, ['scripts/build.mjs']);
  mkdirSync(FOLDER, { recursive: true });
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: 'nodenext', types: [] };
  writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['schema.ts'] }));
  const tsc = (...args: string[]) =>
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...args], { encoding: 'utf8' });

  const rows = Object.entries(LIBRARIES).map(([name, { head, types, kinds }]) => {
    const keys = Array.from(
      { length: KEYS },
      (_, index) => `key${index}: ${kinds[index % kinds.length]?.replaceAll('#', `${index}`)}`,
    );
    // The assignment makes the compiler work out every key on both sides.
    const use =
      'type Plain = Record<string, string | number | Record<string, boolean | string[] | undefined> | undefined>;';
    writeFileSync(
      `${FOLDER}/schema.ts`,
      `${head}{${keys.join(',\n')}});\n${use}\ndeclare const both: ${types};\nexport const plain: Plain[] = both;`,
    );
    const reports = Array.from({ length: 5 }, () => tsc('-p', FOLDER, '--extendedDiagnostics', '--singleThreaded'));
    const read = (label: string) =>
      median(reports.map((report) => Number(new RegExp(`${label}:\\s+([\\d.]+)`).exec(report)?.[1])));
    return [
      name,
      `${Math.round(1000 * read('Check time'))} ms`,
      read('Instantiations').toLocaleString('en'),
      `${Math.round(read('Memory used') / 1000)} MB`,
    ];
  });
  printTable(
    `Type-checking ${KEYS} keys, TypeScript ${tsc('--version').replace(/[^\d.]/g, '')}`,
    ['library', 'check time', 'instantiations', 'memory'],
    rows,
  );
}
