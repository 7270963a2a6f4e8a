import { sValidator } from '@hono/standard-validator';
import * as v from 'fieldwright';
import { validateRequest } from 'fieldwright/request';
import { Hono } from 'hono';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../testing/browser.js';
import { serveLocally } from '../../../testing/serve.js';
import { buildSite } from '../../../testing/site.js';

test("Hono's standard validator takes a schema unchanged", async () => {
  const app = new Hono().get('/', sValidator('query', v.schema({ age: v.required(v.coerce(v.int())) })), (context) =>
    context.json(context.req.valid('query')),
  );
  expect(await (await app.request('/?age=3')).json()).toEqual({ age: 3 });
  const refusal = await app.request('/?age=x');
  expect([refusal.status, (await refusal.json()).error[0].path]).toEqual([400, ['age']]);
});

test('in a browser: react-hook-form takes a schema unchanged, and SchemaForm takes Zod and shows a problem document', async () => {
  const site = await buildSite(`${import.meta.dirname}/ecosystem-page.tsx`);
  const server = await serveLocally(async (request) =>
    request.method === 'POST'
      ? (await validateRequest(request, { json: { tags: [v.length({ min: 2, message: 'Too short' })] } })).response
      : site(request),
  );
  const browser = await launchBrowser();
  onTestFinished(() => browser.close().then(server.close));
  const page = await browser.newPage();
  await page.goto(server.url);
  const enter = async (label, text) => {
    await page.getByLabel(label).fill(text);
    await page.keyboard.press('Enter');
  };

  await enter('Age', '17');
  await page.getByText('must be at least 18').waitFor();
  await enter('Age', '18');
  await expect.poll(() => page.evaluate('window.hooked')).toEqual({ age: 18 });

  await enter('Tags', 'no');
  await page.getByText('Needs a comma').waitFor();
  await enter('Tags', 'a,bc');
  await expect.poll(() => page.locator('.fw-field[data-invalid]').textContent()).toBe('TagsToo shortWith commas');
});
