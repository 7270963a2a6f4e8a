// Renders each form step of a folder of recorded flows in Chromium, prefilled with its input, and checks that it
// submits that input and passes axe. A file is JSON: { steps: [{ step: { data_schema }, input }] }.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { accessibilityViolations, launchBrowser, watchForFaults } from '../testing/browser.js';
import { serveLocally } from '../testing/serve.js';
import { buildSite } from '../testing/site.js';

interface Recorded {
  step: { type: string; step_id: string; data_schema: unknown };
  input: unknown;
}

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run check:forms -- FOLDER');
  process.exit(2);
}

const server = await serveLocally(await buildSite('testing/form-page.tsx'));
const browser = await launchBrowser();
const page = await browser.newPage();
const faults = watchForFaults(page);
const counts = { passed: 0, failed: 0 };

for (const file of readdirSync(folder).filter((name) => name.endsWith('.json'))) {
  const { steps }: { steps: Recorded[] } = JSON.parse(readFileSync(join(folder, file), 'utf8'));
  for (const { step, input } of steps.filter(({ step }) => step.type === 'form')) {
    await page.goto(server.url);
    await page.evaluate(`kit.show(${JSON.stringify({ fields: step.data_schema ?? [], initialValues: input })})`);
    await page.waitForFunction(() => document.querySelector('form') && !document.querySelector('[aria-busy]'));
    await page.locator('[type=submit]').click();
    await page.waitForFunction(
      () => Reflect.get(window, 'kit').submitted.length || document.querySelector('[role=alert]'),
    );
    const submitted = await page.evaluate('kit.submitted[0]');
    const problems = [
      ...faults.splice(0),
      ...(await page.getByRole('alert').allTextContents()),
      ...(await accessibilityViolations(page)),
    ];
    if (!isDeepStrictEqual(submitted, input))
      problems.push(`submitted ${JSON.stringify(submitted)}, not ${JSON.stringify(input)}`);
    for (const problem of problems) console.log(`${file}, ${step.step_id}: ${problem}`);
    counts[problems.length ? 'failed' : 'passed']++;
  }
}

await browser.close();
server.close();
console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed || !counts.passed ? 1 : 0;
