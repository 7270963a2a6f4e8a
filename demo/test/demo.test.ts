import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startPostgres } from '../../testing/postgres.js';
import { freePort } from '../../testing/processes.js';
import { errorAt, field, fill, folder, heading, inspect, LOOKS, page, press, startDemo } from './driver.js';

// A file is in the way of the demo's own PostgreSQL server, so these tests also show that nothing here needs it.
writeFileSync(join(folder, 'postgres'), '');

const jsonIn = async (name) => JSON.parse(await page.getByRole('region', { name }).locator('pre').innerText());

test.for(['SQLite', 'PostgreSQL'])(
  'the mail wizard on %s, with a restart in the middle',
  { timeout: 180_000 },
  async (database) => {
    const postgres = database === 'PostgreSQL' && (await startPostgres());
    const env = {
      PORT: `${await freePort()}`,
      SMTP_PORT: `${await freePort()}`,
      DATABASE_URL: postgres ? await postgres.createDatabase() : '',
    };
    let demo = await startDemo(env);
    onTestFinished(() => demo.stop().then(postgres.stop));
    const look = postgres ? () => {} : inspect;
    expect(demo.output()).toContain(postgres ? 'PostgreSQL' : 'demo.db');
    await page.goto(`${demo.found}/wizards`);

    await fill({ Username: 'demo', Password: 'wrong' });
    await press('Next');
    await expect.poll(() => errorAt('Password')).toBe('The server refused this user name and password');
    await look('wizard');
    await field('Password').fill('wizard');
    await press('Next');
    await heading('Logged in as demo');
    await look('wizard-menu');
    await press('Send a test mail');
    await field('Recipient').fill('inbox@example.com');

    await demo.stop('SIGKILL');
    await press('Next');
    await page.getByText('The server could not be reached').waitFor();
    await look('wizard-offline');
    demo = await startDemo(env);
    await press('Try again');
    await page.locator('progress[value]').waitFor();
    await heading('Name this connection');
    await page.getByText('To inbox@example.com').waitFor();

    await page.reload();
    await press('Back');
    expect(await field('Recipient').inputValue()).toBe('inbox@example.com');
    await press('Back');
    await press('Save without a test');
    await press('Finish');
    await heading('All set');
    await look('wizard-done');

    await press('Reconfigure: Outgoing mail');
    await page.getByText('A value is saved').waitFor();
    expect([await field('Username').inputValue(), await field('Password').inputValue()]).toEqual(['demo', '']);
    await press('Next');
    await press('Save without a test');
    await field('Name').fill('Renamed');
    await press('Finish');
    await press('Delete: Renamed');
    await page.getByText('Finish a wizard').waitFor();
  },
);

describe('with one server', () => {
  let demo;
  beforeAll(async () => {
    demo = await startDemo();
  });
  afterAll(() => demo?.stop());

  test('the first page says why its database could not start', async () => {
    await page.goto(demo.found);
    await heading('PostgreSQL is not running');
    expect(await page.getByRole('alert').locator('pre').innerText()).toContain(join(folder, 'postgres'));
    await inspect('database-unavailable');
  });

  test('the calendar wizard leaves for an OAuth server, is denied once, comes back, and renews its login', async () => {
    await page.goto(`${demo.found}/wizards`);
    await press('Calendar (OAuth)');
    async function signIn(answer) {
      const [other] = await Promise.all([
        page.context().waitForEvent('page'),
        page.getByRole('link', { name: /^Open / }).click(),
      ]);
      await other.getByRole('button', { name: answer }).click();
      await other.getByText('You can close this tab').waitFor();
      await other.close();
    }
    await signIn('Deny');
    await page.getByText('did not give access').waitFor();
    await inspect('wizard-external');
    await signIn('Allow');
    await field('Work').check();
    await press('Finish');
    await page.getByText('Work is saved.').waitFor();
    expect(await (await fetch(`${demo.found}/api/entry`)).json()).toMatchObject([
      { handler: 'calendar', title: 'Work' },
    ]);

    const signedInAt = async () => (await (await fetch(`${demo.found}/api/entry`)).json())[0].summary.signed_in_at;
    const before = Date.parse(await signedInAt());
    await press('Renew login: Work');
    await heading('Renew the login for Work');
    await inspect('wizard-renew');
    await signIn('Allow');
    await page.getByText('Work is saved.').waitFor();
    expect(Date.parse(await signedInAt())).toBeGreaterThan(before);
  });

  test.for(LOOKS)('the look $title is kept over a reload and on every page', async ({ title, id, box }) => {
    const drawn = (label) => field(label).and(page.locator(box)).waitFor();
    await page.goto(`${demo.found}/forms`);
    await press(title);
    await drawn('Username');
    await page.reload();
    await drawn('Username');
    await page.getByRole('link', { name: 'Playground' }).click();
    await drawn('Email');
    await inspect(`playground-${id}`);
    await page.getByRole('link', { name: 'Wizards' }).click();
    await drawn('Server');
    await inspect(`wizard-${id}`);
    expect(await page.getByRole('group', { name: 'Look' }).getByRole('button', { pressed: true }).innerText()).toBe(
      title,
    );
  });

  test('a wizard stays at its step when the look changes', async () => {
    await page.goto(`${demo.found}/wizards`);
    await fill({ Username: 'demo', Password: 'wizard' });
    await press('Next');
    await heading('Logged in as demo');
    for (const { title, id } of LOOKS.slice(1)) {
      await press(title);
      await page
        .locator(id === 'mui' ? '.MuiButtonBase-root' : '[data-slot=button]')
        .getByText('Back')
        .waitFor();
      await heading('Logged in as demo');
      await inspect(`wizard-menu-${id}`);
    }
  });

  test("a kit is fetched only when it is chosen, and leaves the demo's own page as it was", async () => {
    const fetched = () =>
      page.evaluate(() =>
        performance
          .getEntriesByType('resource')
          .flatMap(({ name }) => /assets\/(default|mui|shadcn)-.*(\.\w+)$/.exec(name)?.slice(1).join('') ?? [])
          .sort(),
      );
    const ownStyles = () =>
      page.$$eval('body, .top a, .intro *, .panel-head *, .page > .tabs *, .editor, .empty', (elements) =>
        elements.map((element) => {
          const style = getComputedStyle(element);
          return [style.font, style.color, style.background, style.margin, style.padding, style.border].join();
        }),
      );
    await page.goto(`${demo.found}/playground`);
    await field('Email').waitFor();
    const before = await ownStyles();
    expect(await fetched()).toEqual(['default.css', 'default.js']);
    for (const { title, box } of LOOKS.slice(1)) {
      await press(title);
      await field('Email').and(page.locator(box)).waitFor();
      expect(await ownStyles()).toEqual(before);
    }
    await page.reload();
    await field('Email').waitFor();
    expect(await fetched()).toEqual(['shadcn.css', 'shadcn.js']);
  });

  test.for(LOOKS)(
    'in the look $title, each error shows at its field, and corrected input comes back typed',
    async ({ title, id, box }) => {
      await page.goto(`${demo.found}/forms`);
      await press(title);
      await field('Username').and(page.locator(box)).waitFor();
      await inspect(`forms-${id}`);
      // A bundler can void a stylesheet's colours without a word, and axe has no quarrel with black on white.
      const edge = id === 'mui' ? page.locator('.MuiOutlinedInput-notchedOutline').first() : field('Username');
      expect(await edge.evaluate((element) => getComputedStyle(element).borderTopStyle)).toBe('solid');
      await fill({ Username: 'a', Email: 'nope', Age: '17', Password: 'long enough', 'Password again': 'other' });
      await press('Submit');
      await expect
        .poll(() => Promise.all(['Username', 'Email', 'Age', 'Password', 'Password again'].map(errorAt)))
        .toEqual([
          'Use at least 3 characters',
          'Enter an email address, such as name@example.com',
          'Enter 18 or more',
          null,
          'This must match Password',
        ]);
      await inspect(`forms-${id}-errors`);
      await fill({ Username: 'Admin', Email: 'a@example.com', Age: '30', 'Password again': 'long enough' });
      await press('Submit');
      await expect.poll(() => errorAt('Username')).toBe('That name is taken');
      await field('Username').fill('<B>otter</B>');
      await press('Submit');
      await expect
        .poll(async () => (await jsonIn('Answer')).data)
        .toMatchObject({ username: '<b>otter</b>', age: 30, plan: 'free', newsletter: false });
    },
  );

  test("a custom serializer's type gets its own widget", async () => {
    await page.goto(`${demo.found}/forms`);
    await press('Light scene');
    await field('Name').fill('Evening');
    await press('Submit');
    await page.getByRole('alert').waitFor();
    await inspect('light-scene-errors');
    await field('Ember').check();
    await press('Submit');
    await expect
      .poll(() => jsonIn('Answer'))
      .toEqual({ data: { name: 'Evening', color: [255, 122, 61], brightness: 80 } });
    await inspect('light-scene');
  });

  test('suggested values prefill, and the stored secret stays on the server', async () => {
    await page.goto(`${demo.found}/forms`);
    await press('Message broker');
    await field('Filter').waitFor();
    await press('Submit');
    await expect
      .poll(async () => (await jsonIn('Answer')).data)
      .toMatchObject({ connection: { port: 1883 }, password: '(kept on the server)' });
    expect(JSON.stringify(await jsonIn('Descriptors'))).not.toContain('stored-secret');
    await inspect('broker');
    await fill({ Host: '-', Filter: '' });
    await press('Submit');
    await expect.poll(() => page.getByRole('alert').count()).toBe(2);
    await inspect('broker-errors');
  });

  test('the playground makes a form of a JSON Schema or descriptors, and names what it cannot read', async () => {
    await page.goto(`${demo.found}/playground`);
    await field('Delivery').selectOption('By post');
    await press('Submit');
    await expect.poll(() => errorAt('Address')).toBe('Fill in this field');
    await inspect('playground');
    await fill({ Email: 'a@example.com', Address: 'Main Street 1' });
    await press('Submit');
    await expect
      .poll(() => jsonIn('Submitted'))
      .toEqual({ email: 'a@example.com', copies: 1, delivery: 'post', address: 'Main Street 1' });
    await press('Home Assistant descriptors');
    await field('Minutes').waitFor();
    await inspect('playground-descriptors');
    await field('Descriptors or JSON Schema').fill('[{"type": "string"}]');
    await page.getByText('[0].name: malformed descriptor').waitFor();
  });
});
