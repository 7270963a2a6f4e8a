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

/** What a plain definition may mean, and so is in every bundle, by the files that do each job. */
const UNUSED: Record<string, RegExp> = {
  '`visible` and `sameAs`': /related-keys\.js$/,
  '`secret`': /conceal\.js$/,
  'lists, and alternatives in them': /list\.js$/,
  'functions and Standard Schemas': /(functions|standard)\.js$/,
  '`extend`': /extend\.js$/,
};

async function printParts(): Promise<void> {
  const sizeWithout = async (...files: RegExp[]) => (await measure(THREE_FIELDS, files)).first;
  const rows: [string, number][] = [['nothing', await sizeWithout()]];
  for (const [name, files] of Object.entries(UNUSED)) rows.push([name, await sizeWithout(files)]);
  rows.push(['all of these', await sizeWithout(...Object.values(UNUSED))]);
  printTable('The three-field bundle, with features cut out', ['cut out', 'bytes, gzip'], rows);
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
