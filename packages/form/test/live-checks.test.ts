import * as v from 'fieldwright';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { actionLabel, actionMessage, liveNote } from '../src/live/texts.js';
import { problemOf } from '../src/store/field.js';
import { read } from '../src/store/read.js';
import { createTexts } from '../src/texts/texts.js';
import { openLive, wait } from './live-form.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('a check', () => {
  const schema = v.schema({
    team: v.required(String),
    name: v.required(v.all(String, v.length({ min: 3 })), { check: 'free', dependsOn: ['team'] }),
    file: v.optional(String),
  });
  const initial = { team: 'a', name: 'saved', file: 'large' };
  const TAKEN = { errors: { name: 'taken' } };

  async function typed(name) {
    const form = await openLive(schema, { initial });
    form.set('name', name);
    await wait();
    return form;
  }

  test('runs after a pause, once the rules of its field and its dependencies pass', async () => {
    const form = await typed('ab');
    form.set('team', undefined);
    form.set('name', 'abc');
    await wait();
    form.set('team', 'b');
    await wait(100);
    expect(form.calls).toEqual([]);
    await wait();
    expect(form.calls.map(({ input }) => input)).toEqual([{ team: 'b', name: 'abc' }]);
    expect(form.field('name').live.isChecking).toBe(true);
    await form.calls[0].answer(TAKEN);
    expect(form.field('name').live).toMatchObject({ isChecking: false, problem: { message: 'taken' } });
    form.set('file', 'other');
    await wait();
    expect([form.calls.length, problemOf(form.field('name')).message]).toEqual([1, 'taken']);
    form.set('team', 'c');
    expect(problemOf(form.field('name'))).toBeUndefined();
    await wait();
    expect(form.calls).toHaveLength(2);
  });

  test('is aborted when it is outdated, and when the form goes', async () => {
    const form = await typed('abc');
    form.set('name', 'abcd');
    await form.calls[0].answer(TAKEN);
    expect([form.calls[0].signal.aborted, problemOf(form.field('name'))]).toEqual([true, undefined]);
    await wait();
    form.live.stop();
    expect(form.calls[1].signal.aborted).toBe(true);
  });

  test('holds a submit up, without its pause, and is asked again by the next after a refusal', async () => {
    const form = await openLive(schema, { initial });
    form.set('name', 'abc');
    for (const [at, answer] of [TAKEN, {}].entries()) {
      const submitting = form.store.submit();
      await wait(5);
      expect(form.onSubmit).not.toHaveBeenCalled();
      await form.calls[at].answer(answer);
      expect(await submitting).toBe(answer !== TAKEN);
    }
  });

  test('an edit takes back a submit that is waiting', async () => {
    const form = await typed('abc');
    const submitting = form.store.submit();
    await wait(5);
    form.set('name', 'abcd');
    await wait();
    await form.calls[1].answer({});
    expect([await submitting, form.onSubmit.mock.calls]).toEqual([false, []]);
  });

  test.each([
    ['cannot be reached', (call) => call.fail(new TypeError('Failed to fetch'))],
    ['is rate-limited', (call) => call.fail({ status: 429, errors: { name: 'slow down' } })],
    ['hangs', () => wait(10_000)],
  ])('that %s does not block the form', async (_, spoil) => {
    const form = await typed('abc');
    const submitting = form.store.submit();
    await spoil(form.calls[0]);
    expect([await submitting, form.field('name').live.isChecking]).toEqual([true, false]);
  });

  test("of the page's own runs on submit, though nothing was typed", async () => {
    const functions = { checks: { free: ({ value, input }) => `${value} is taken in ${input.team}` } };
    const form = await openLive(schema, { initial, functions });
    const [isAccepted] = await Promise.all([form.store.submit(), wait()]);
    expect([isAccepted, problemOf(form.field('name')).message]).toEqual([false, 'saved is taken in a']);
  });
});

describe('an action', () => {
  const schema = v.schema({ host: v.required(String), port: v.optional(Number), name: v.required(String) });

  async function pressed(initial, needs) {
    const form = await openLive(schema, { initial, actions: [{ name: 'test_it', needs }] });
    const [action] = form.live.actions();
    action.run();
    await wait(5);
    return { ...form, action, faulty: () => form.store.inUse.faulty().map(({ descriptor }) => descriptor.name) };
  }

  test('validates what it needs and only that, or without `needs` all', async () => {
    const [some, all] = [await pressed({}, ['host']), await pressed({})];
    expect([some.faulty(), all.faulty()]).toEqual([['host'], ['host', 'name']]);
    expect([some.calls, all.calls, some.action.isBusy]).toEqual([[], [], false]);
  });

  test('sends what it needs, once, fills fields, and keeps its result until one of its own changes', async () => {
    const { action, calls, ...form } = await pressed({ host: 'a', name: 'n' }, ['host', 'port']);
    action.run();
    await wait(5);
    expect([action.isBusy, calls.map(({ input }) => input)]).toEqual([true, [{ host: 'a' }]]);
    await calls[0].answer({ message: 'found', values: { port: 5 }, description_placeholders: { count: '3' } });
    form.set('name', 'other');
    expect(read(form.store.root).value).toEqual({ host: 'a', port: 5, name: 'other' });
    const strings = { step: { a: { actions: { test_it: 'Try' } } }, message: { found: '{count} tables' } };
    const said = (texts) => [actionLabel(action, texts), actionMessage(action.result, texts)];
    expect([said(createTexts({ strings })), said(createTexts({}))]).toEqual([
      ['Try', '3 tables'],
      ['Test it', 'Found'],
    ]);
    form.set('port', 6);
    expect(action.result).toBeUndefined();
  });

  test('is aborted when its fields change while it runs', async () => {
    const { action, calls, ...form } = await pressed({ host: 'a' }, ['host']);
    form.set('host', 'b');
    await calls[0].answer({ message: 'connected', values: { port: 1 } });
    expect([calls[0].signal.aborted, action.isBusy, action.result]).toEqual([true, false, undefined]);
    expect(read(form.store.root).value).toEqual({ host: 'b' });
  });

  test('puts errors at their fields, and takes them back with its result', async () => {
    const { action, calls, ...form } = await pressed({ host: 'a', port: 1 }, ['host', 'port']);
    await calls[0].answer({ errors: { host: 'unknown_host', base: 'cannot_connect' } });
    expect([form.faulty(), action.result.errors]).toEqual([['host'], [{ path: [], message: 'cannot_connect' }]]);
    form.set('port', 2);
    expect([form.faulty(), action.result]).toEqual([[], undefined]);
  });

  test.each([
    [{ status: 429 }, 'too_many_requests'],
    [new TypeError('Failed to fetch'), 'action_failed'],
  ])('says that it has failed: %o', async (refusal, code) => {
    const { action, calls } = await pressed({ host: 'a' }, ['host']);
    await calls[0].fail(refusal);
    expect(action).toMatchObject({ isBusy: false, result: { isSuccess: false, errors: [{ code }] } });
  });
});

describe('a stored secret with `dependsOn`', () => {
  const open = (marker) =>
    openLive(
      v.schema({
        host: v.required(String),
        password: marker(String, { secret: true, dependsOn: ['host'] }),
        db: v.optional(String, { source: 's', dependsOn: ['password'] }),
      }),
      { suggested: { host: 'a', password: 'old' }, actions: [{ name: 'test', needs: ['password'] }] },
    );
  const submit = async ({ store }) => (await Promise.all([store.submit(), wait()]))[0];

  test('is asked for again for another host, and kept when that is undone', async () => {
    const form = await open(v.required);
    expect(form.calls.map(({ input }) => input)).toEqual([{ host: 'a' }]);
    form.set('host', 'b');
    expect(form.field('password').live.asksAgainFor).toEqual(['host']);
    form.live.actions()[0].run();
    expect(await submit(form)).toBe(false);
    expect([problemOf(form.field('password')).code, form.offer('db').status]).toEqual(['secret_again', 'waiting']);
    expect(form.calls).toHaveLength(1);
    form.set('host', 'a');
    expect([form.field('password').live.asksAgainFor, problemOf(form.field('password'))]).toEqual([[], undefined]);
    await submit(form);
    form.set('host', 'b');
    form.set('password', 'new');
    await submit(form);
    expect(form.onSubmit.mock.calls).toEqual([[{ host: 'a' }], [{ host: 'b', password: 'new' }]]);
  });

  test('is asked for again where the secret section around it has the `dependsOn`', async () => {
    const login = v.required(v.section({ token: v.required(String) }), { secret: true, dependsOn: ['host'] });
    const form = await openLive(v.schema({ host: v.required(String), login }), {
      suggested: { host: 'a', login: { token: 'old' } },
    });
    const token = form.field(['login', 'token']);
    form.set('host', 'b');
    expect(liveNote(token, createTexts({}))).toContain('when you change Host');
    expect([await submit(form), problemOf(token).code]).toEqual([false, 'secret_again']);
  });

  test('that is optional and not typed again is cleared', async () => {
    const form = await open(v.optional);
    form.set('host', 'b');
    await submit(form);
    expect(form.onSubmit.mock.calls).toEqual([[{ host: 'b', password: null }]]);
  });
});
