import * as v from 'fieldwright';
import { next } from 'fieldwright/flow';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { describe, expect, test } from 'vitest';
import { backupFlow, plan, serveFlow, server, strings, toReview } from '../../flow/test/wizard-flow.js';
import { openPage } from './wizard-page.js';

const direct = [server, { next_step_id: 'plan' }, plan];

async function opened(answers, changes, options = { strings }) {
  const served = await serveFlow(backupFlow(changes), answers);
  return { ...served, ...(await openPage(served, options)) };
}

describe('stages', () => {
  const states = (page) => page.stages().map(({ state, back }) => (back ? `${state} > ${back.step_id}` : state));

  test.each([
    ['at the start', [], ['current', 'upcoming', 'upcoming', 'upcoming']],
    ['at a step with none of its own', [server], ['current', 'upcoming', 'upcoming', 'upcoming']],
    ['on a branch', toReview.slice(0, 2), ['done > server', 'current', 'upcoming', 'upcoming']],
    ['after that branch', toReview, ['done > server', 'done > tunnel', 'done > plan', 'current']],
    ['after a branch that skips one', direct, ['done > server', 'skipped', 'done > plan', 'current']],
    ['at the end', [...direct, {}], ['done', 'skipped', 'done', 'done']],
  ])('are right %s', async (_, answers, expected) => {
    expect(states(await opened(answers))).toEqual(expected);
  });

  test('are named by the strings, or else by their keys', async () => {
    expect((await opened([])).stages().map(({ label }) => label)).toEqual(['Connection', 'Network', 'Plan', 'Review']);
  });

  test('and answers lead back only as far as Back is allowed', async () => {
    const page = await opened(toReview, { plan: { back: false } });
    expect(states(page)).toEqual(['done', 'done', 'done > plan', 'current']);
    expect(page.review().map(({ back }) => back?.step_id)).toEqual([undefined, undefined, undefined, 'plan']);
    await expect(page.flows.back(page.id, { step: 'server' })).rejects.toMatchObject({ status: 409 });
  });

  test('that were on a branch that is given up are no longer done', async () => {
    const page = await opened(toReview);
    await page.session.back({ step_id: 'route' });
    await page.session.submit({ next_step_id: 'plan' });
    expect(states(page)).toEqual(['done > server', 'skipped', 'current', 'upcoming']);
  });

  test('must be among those of the flow', () => {
    expect(() => backupFlow({ plan: { stage: 'later' } })).toThrow('there is no stage "later"');
  });
});

describe('a review', () => {
  /** The lines of a first step with this schema. */
  async function linesOf(schema, input, { step, ...options } = {}) {
    const changes = { server: { schema, submit: () => next('check'), ...step } };
    const page = await opened([input], changes, options);
    expect(JSON.stringify(page.session.result)).not.toContain('unseen');
    return page.review()[0].lines;
  }

  test('lists the path that was taken, with labels and the names of options', async () => {
    const page = await opened(toReview);
    expect(page.review().map(({ title, lines }) => [title, ...lines])).toEqual([
      ['Your server', 'Address: db.example', 'Port: 5432', 'Password: Set, and not shown'],
      ['Route', 'Choice: Through a tunnel'],
      ['Tunnel', 'Gateway: gate.example'],
      ['Plan', 'Every: Every day', 'Folders: /etc, /home', 'Compress: No', 'Limits:', '  Size: 1500 MB'],
    ]);
    expect(JSON.stringify(page.session.result)).not.toContain(server.password);
  });

  test('has no hidden field, and no secret however deep it is', async () => {
    const key = v.optional(String, { secret: true });
    const schema = {
      tls: Boolean,
      internal: v.optional(String, { hidden: true, default: 'unseen' }),
      authority: v.optional(String, { visible: { field: 'tls', value: true } }),
      api_token: String,
      users: [{ name: String, key }],
    };
    const input = { tls: false, authority: 'unseen', api_token: 'unseen', users: [{ name: 'a', key: 'unseen' }] };
    expect(await linesOf(schema, input)).toEqual([
      'Tls: No',
      expect.stringMatching(/^API token: Set, and not shown$/i),
      'Users:',
      '  Users 1:',
      '    Name: a',
      '    Key: Set, and not shown',
    ]);
  });

  test('names the fixed rows of a list by their titles, and numbers the others as the form does', async () => {
    const titled = (title, type = 'string') => ({ title, type });
    const prefixItems = [titled('Program'), titled('Script'), titled('Retries', 'integer')];
    const command = fromJsonSchema({ type: 'array', prefixItems, items: titled('Argument') });
    expect(await linesOf({ command }, { command: ['node', 'main.js', 2, '-v'] })).toEqual([
      'Command:',
      '  Program: node',
      '  Script: main.js',
      '  Retries: 2',
      '  Argument 4: -v',
    ]);
  });

  test('names sourced values as their source did', async () => {
    const schema = {
      owner: v.required(String, { source: 'teams' }),
      readers: v.required([String], { source: 'teams' }),
    };
    const step = { sources: { teams: () => ({ t1: 'Sales', t2: 'Support' }) } };
    expect(await linesOf(schema, { owner: 't2', readers: ['t1', 't2'] }, { step })).toEqual([
      'Owner: Support',
      'Readers: Sales, Support',
    ]);
  });

  test('names a file, and sends none of its content', async () => {
    expect(
      await linesOf({ logo: v.file() }, { logo: { name: 'my logo.txt', type: 'text/plain', data: 'unseenAA' } }),
    ).toEqual(['Logo: my logo.txt']);
  });

  test('shows only the first line of a text from a file', async () => {
    const schema = { authority: v.optional(String, { widget: 'file_text' }) };
    expect(await linesOf(schema, { authority: '-----BEGIN CERTIFICATE-----\r\nunseen\r\n' })).toEqual([
      'Authority: -----BEGIN CERTIFICATE-----…',
    ]);
  });

  test('spells dates and durations in words', async () => {
    const schema = { since: v.date(), every: fromJsonSchema({ type: 'string', format: 'duration' }) };
    expect(await linesOf(schema, { since: '2026-03-01', every: 'PT1H30M' }, { locale: 'en' })).toEqual([
      'Since: Mar 1, 2026',
      'Every: 1 hour, 30 minutes',
    ]);
  });

  test("spells defaults, numbers and a union's branch for the reader", async () => {
    const login = v.union('kind', [{ kind: 'none' }, { kind: 'basic', user: String }]);
    const schema = { ratio: v.optional(Number, { default: 1.5 }), login };
    expect(await linesOf(schema, { login: { kind: 'basic', user: 'a' } }, { locale: 'de' })).toEqual([
      'Ratio: 1,5',
      'Login: Basic',
      '  User: a',
    ]);
  });

  test('cuts long lists and texts short, and says so', async () => {
    const input = { ids: Array.from({ length: 500 }, (_, at) => at), note: 'x'.repeat(500) };
    expect(await linesOf({ ids: [Number], note: String }, input)).toEqual([
      'Ids: 0, 1, 2, 3, 4, 5, 6, 7, 8, 9 and 490 more',
      `Note: ${'x'.repeat(200)}…`,
    ]);
  });

  test('after Edit, later steps hold their answers and secrets, also at another depth', async () => {
    const page = await opened([server, { next_step_id: 'tunnel' }, { gateway: 'gate.example', key: 'k' }, plan]);
    const { session } = page;
    const confirm = async () => (await page.form()).submit();
    const titles = () => page.review().map(({ title }) => title);
    await session.back(page.review()[0].back);
    const form = await page.form();
    form.type('port', 6543);
    await form.submit();
    await session.submit({ next_step_id: 'plan' });
    await confirm();
    expect(titles()).toEqual(['Your server', 'Route', 'Plan']);

    await session.back(page.review()[1].back);
    await session.submit({ next_step_id: 'tunnel' });
    await confirm();
    await confirm();
    expect(titles()).toEqual(['Your server', 'Route', 'Tunnel', 'Plan']);
    await confirm();
    const [{ data }] = await page.flows.entries();
    expect(data).toMatchObject({ ...server, ...plan, port: 6543, gateway: 'gate.example', key: 'k' });
  });

  test('numbers the rounds of a loop, and Edit leads to its own round', async () => {
    const submit = ({ input }) => next(input.host === 'last' ? 'check' : 'server');
    const page = await opened([{ host: 'first' }, { host: 'last' }], { server: { schema: { host: String }, submit } });
    expect(page.review().map(({ title }) => title)).toEqual(['Your server (1)', 'Your server (2)']);
    await page.session.back(page.review()[0].back);
    const form = await page.form();
    expect(form.field('host').value).toBe('first');
    await form.submit();
    expect((await page.form()).field('host').value).toBe('last');
  });
});
