// Takes a folder of published JSON Schemas through a form in Chromium, beside react-jsonschema-form.
// A file, at any depth, is JSON: { schema, instances: [{ value }] }, or a schema alone.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { fromJsonSchema } from 'fieldwright/json-schema';
import type { Browser, Page } from 'playwright-core';
import { printTable } from '../../bench/harness.js';
import { median } from '../../bench/median.js';
import { launchBrowser, watchForFaults } from '../../testing/browser.js';
import { breaches, defaultsOf } from '../../testing/keeping-law.js';
import { serveLocally } from '../../testing/serve.js';
import { buildSite } from '../../testing/site.js';
import type { Outcome } from './driver.js';
import type { Way } from './page.js';

const MAX_RAW_SHARE = 0.02;
const MIN_SPEED_RATIO = 5;
const WARM_UPS = 5;
const TIMED_ROUNDS = 15;
const WAYS: Way[] = ['schema', 'descriptors', 'entry'];

interface Sample {
  file: string;
  schema: object;
  values: unknown[];
}

const failures: string[] = [];
const closers: (() => unknown)[] = [];

function fail(message: string): void {
  failures.push(message);
  console.log(message.slice(0, 400));
}

function readSamples(folder: string): Sample[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));
  return files.sort().map((file) => {
    const content = JSON.parse(readFileSync(join(folder, file), 'utf8').replace(/^\ufeff/, ''));
    const instances: { value: unknown }[] = content.instances ?? [];
    return { file, schema: content.schema ?? content, values: instances.map(({ value }) => value) };
  });
}

/** A document that needs another, which the folder does not give it, is named and is no failure. */
function converts({ file, schema }: Sample): boolean {
  try {
    return !!fromJsonSchema(schema);
  } catch (error) {
    const message = `${file}: ${(error as Error).message}`;
    if (/\$ref "[^#].* nothing is fetched/.test(message)) console.log(`Left out, ${message}`);
    else fail(message);
    return false;
  }
}

/** The values that a document accepts. One that it refuses is no failure only where Ajv refuses it too. */
function validOnes({ file, schema, values }: Sample): Sample {
  const { safeParse } = fromJsonSchema(schema);
  const isValid = (value: unknown, index: number) => {
    if (safeParse(value).success) return true;
    const { $schema: _, ...document } = schema as Record<string, unknown>;
    const ajv = new Ajv({ strict: false, validateFormats: false });
    if (ajv.validate(document, value)) fail(`${file}, instance ${index}: refused, though Ajv accepts it`);
    else console.log(`Left out, ${file}, instance ${index}: Ajv refuses it too, ${ajv.errorsText()}`);
    return false;
  };
  return { file, schema, values: values.filter(isValid) };
}

async function openPage(browser: Browser, entry: string): Promise<Page> {
  const site = await buildSite(join(import.meta.dirname, entry), {
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  // Ajv needs eval, so the policy is left out.
  const server = await serveLocally((request) => {
    const response = site(request);
    response.headers.delete('content-security-policy');
    return response;
  });
  closers.push(server.close);
  const page = await browser.newPage();
  await page.goto(server.url);
  return page;
}

/** Through text both ways, in which a key such as `__proto__` is an ordinary one. */
const call = async <T>(page: Page, name: string, ...args: unknown[]): Promise<T> => {
  const given = args.map((arg) =>
    arg === undefined ? 'undefined' : `JSON.parse(${JSON.stringify(JSON.stringify(arg))})`,
  );
  return JSON.parse(await page.evaluate<string>(`${name}(${given}).then(JSON.stringify)`));
};

/** What an untouched form does wrong with a valid value. */
async function problemsOf(page: Page, schema: object, value: unknown, way?: Way): Promise<string[]> {
  try {
    await call(page, 'open', schema, value, way);
    const outcome = await call<Outcome>(page, 'submit');
    return 'problem' in outcome ? [`refused, ${outcome.problem}`] : breaches(value, outcome.value, defaultsOf(schema));
  } catch (error) {
    return [`${error}`];
  }
}

async function countKept(page: Page, samples: Sample[], way?: Way): Promise<number> {
  let kept = 0;
  for (const { file, schema, values } of samples) {
    for (const [index, value] of values.entries()) {
      const problems = await problemsOf(page, schema, value, way);
      if (!problems.length) kept++;
      else if (way) fail(`${file}, instance ${index}, as ${way}: ${problems.join('; ')}`);
    }
  }
  return kept;
}

/** The leaves of each form when it is empty, and with each of its values, all unfolded. */
async function countLeaves(page: Page, samples: Sample[]) {
  const total = { leaves: 0, raw: 0, untyped: 0 };
  for (const { schema, values } of samples) {
    for (const value of [undefined, ...values]) {
      await call(page, 'open', schema, value);
      const counts = await call<typeof total>(page, 'countLeaves');
      for (const name of ['leaves', 'raw', 'untyped'] as const) total[name] += counts[name];
    }
  }
  return total;
}

/** The pages take turns. The first mount of each is given apart, since its code is not yet warm. */
async function timeMounts(pages: Page[], { schema, values }: Sample) {
  const times = pages.map((): number[] => []);
  for (let round = 0; round < WARM_UPS + TIMED_ROUNDS; round++) {
    for (const [index, page] of pages.entries()) {
      times[index]?.push(await call(page, 'open', schema, values[0]));
      // It may still be painting and collecting garbage when the other's turn comes.
      await page.waitForTimeout(400);
    }
  }
  const heights = await Promise.all(pages.map((page) => page.evaluate(() => document.documentElement.scrollHeight)));
  return { first: times.map(([first = 0]) => first), warm: times.map((each) => median(each.slice(WARM_UPS))), heights };
}

const compared = ([own = 0, other = 0]: number[]) => [
  `${own.toFixed(0)} ms, ${(other / own).toFixed(1)} times as fast`,
  `${other.toFixed(0)} ms`,
];

const largestBy = (samples: Sample[], sizeOf: (text: string) => number) =>
  samples.reduce((a, b) => (sizeOf(JSON.stringify(b.schema)) > sizeOf(JSON.stringify(a.schema)) ? b : a));

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run check:schemas -- FOLDER');
  process.exit(2);
}

const all = readSamples(folder);
const samples = all.filter(converts).map(validOnes);
if (!samples.length) {
  console.error(`${folder} has no schema that can be checked.`);
  process.exit(1);
}

const browser = await launchBrowser();
const [ours, theirs] = [await openPage(browser, 'page.tsx'), await openPage(browser, 'rjsf-page.tsx')];
const faults = watchForFaults(ours);
const instances = samples.flatMap(({ values }) => values).length;
const rows: (string | number)[][] = [[`documents converted, of ${all.length}`, samples.length, '']];

// Timed first, while neither page has garbage from the other forms.
const mostFields = largestBy(samples, (text) => text.split('"type"').length);
for (const sample of new Set([mostFields, largestBy(samples, (text) => text.length)])) {
  await Promise.all([ours.reload(), theirs.reload()]);
  const { first, warm, heights } = await timeMounts([ours, theirs], sample);
  const [own = 0, other = 0] = warm;
  rows.push([`${sample.file}: mount`, ...compared(warm)], [`${sample.file}: first mount`, ...compared(first)]);
  rows.push([`${sample.file}: height`, ...heights.map((height) => `${height} px`)]);
  if (other / own < MIN_SPEED_RATIO) fail(`${sample.file} mounts less than ${MIN_SPEED_RATIO} times as fast`);
}

const keptThere = countKept(theirs, samples);
for (const way of WAYS) {
  const kept = await countKept(ours, samples, way);
  rows.push([`instances kept, of ${instances}, as ${way}`, kept, '']);
}
const { leaves, raw, untyped } = await countLeaves(ours, samples);
rows.find(([name]) => `${name}`.endsWith('as schema'))?.splice(2, 1, await keptThere);
const share = (count: number) => `${count}, ${((100 * count) / leaves).toFixed(2)}%`;
rows.push(
  [`raw JSON boxes, of ${leaves} leaves`, share(raw), ''],
  ['leaves with a picker for their type', share(untyped), ''],
);
if (raw / leaves >= MAX_RAW_SHARE) fail(`${100 * MAX_RAW_SHARE}% or more of the leaves are raw JSON boxes`);
for (const fault of new Set(faults)) fail(`The page logged: ${fault}`);

await browser.close();
for (const close of closers) close();
printTable('Published schemas', ['', 'Fieldwright', 'react-jsonschema-form'], rows);
console.log(failures.length ? `${failures.length} failed` : 'All holds');
process.exitCode = failures.length ? 1 : 0;
