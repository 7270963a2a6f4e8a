import { build } from 'esbuild';
import { printTable } from '../harness.js';
import { FORM, measure, THREE_FIELDS } from './measure.js';

const ENTRIES = {
  'Three fields: Fieldwright': THREE_FIELDS,
  'Three fields: Valibot': `import * as v from 'valibot';
    export const person = v.strictObject({
      name: v.pipe(v.string(), v.minLength(5)),
      age: v.pipe(v.number(), v.integer(), v.minValue(18)),
      hobby: v.optional(v.string(), 'not specified'),
    });
    export const { parse, safeParse } = { parse: v.parse, safeParse: v.safeParse };`,
  'Three fields: Zod 4': `import * as z from 'zod';
    export const person = z.strictObject({ name: z.string().min(5), age: z.int().min(18), hobby: z.string().default('not specified') });`,
  '`<SchemaForm>`': FORM,
  '`<ConfigFlow>` and `flowClient`': `export { ConfigFlow, flowClient } from 'fieldwright/react';`,
  'react-jsonschema-form with Ajv': `export { default as Form } from '@rjsf/core'; export { default as validator } from '@rjsf/validator-ajv8';`,
};

/** What a bundle holds, by the files that do each job. The first match counts. */
const PARTS: [name: string, files: RegExp][] = [
  ['`visible`, `sameAs` and `secret`', /condition|run-keys|conceal|equality/],
  ['lists and their alternatives', /list|alternatives|tags/],
  ['the schema object, `extend` and `partial`', /schema|extend/],
  ['dicts, markers, defaults and suggestions', /dict\/|fresh|shape/],
  ['binding, with functions and Standard Schemas', /engine|foreign|primitives/],
  ['the error classes', /errors/],
  ['the three rules in use', /./],
];

async function printParts(): Promise<void> {
  const { metafile } = await build({
    stdin: { contents: THREE_FIELDS, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const files = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.entries(inputs));
  const total = files.reduce((sum, [, { bytesInOutput }]) => sum + bytesInOutput, 0);
  const shareOf = (part: unknown) =>
    files.reduce(
      (sum, [file, { bytesInOutput }]) =>
        sum + (PARTS.find(([, names]) => names.test(file)) === part ? bytesInOutput : 0),
      0,
    ) / total;
  printTable(
    'The three-field bundle, by minified bytes',
    ['part', 'share'],
    PARTS.map((part) => [part[0], `${Math.round(100 * shareOf(part))}%`]),
  );
}

export async function run(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, source] of Object.entries(ENTRIES)) {
    const { first, later } = await measure(source);
    rows.push([name, ...[first, later].map((bytes) => (bytes ? `${(bytes / 1000).toFixed(1)} kB` : 'none'))]);
  }
  printTable('Bundles: gzip, without React', ['bundle', 'at first', 'on demand'], rows);
  await printParts();
}
