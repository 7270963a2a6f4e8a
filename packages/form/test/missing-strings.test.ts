import * as v from 'fieldwright';
import { serialize } from 'fieldwright/serialize';
import { missingStrings } from 'fieldwright/strings';
import { runFlow } from 'fieldwright/terminal';
import { describe, expect, test } from 'vitest';
import { backupFlow, serveFlow, server, strings, toReview } from '../../flow/test/wizard-flow.js';

const text = (name, more = {}) => ({ name, type: 'string', ...more });

describe('of a form', () => {
  const schema = v.schema({
    host: v.required(String, { label: 'Server', message: 'host_needed' }),
    mode: v.required(v.oneOf({ a: 'Active', p: 'Passive' })),
    retries: v.optional(v.oneOf([1, 2])),
    tls: v.section({ ca_file: v.optional(String) }),
    users: v.optional([{ login: v.required(String) }]),
  });
  const all = {
    'data.host': 'Server',
    'error.host_needed': 'Host needed',
    'data.mode': 'Mode',
    'selector.mode.options.a': 'Active',
    'selector.mode.options.p': 'Passive',
    'data.retries': 'Retries',
    'sections.tls.name': 'Tls',
    'sections.tls.data.ca_file': 'Ca file',
    'data.users': 'Users',
    'sections.users.data.login': 'Login',
  };

  test('lists labels, options and own messages, with what is shown instead', () => {
    expect(missingStrings({ schema })).toEqual(all);
    expect(missingStrings({ fields: serialize(schema) })).toEqual(all);
  });

  test.each(Object.keys(all))('lists %s where only that is lacking', (path) => {
    const { [path]: shown, ...rest } = all;
    expect(missingStrings({ schema, strings: rest })).toEqual({ [path]: shown });
  });

  test('takes a text wherever a form finds it, and a dead reference for none', () => {
    const fields = [text('a'), text('b'), { name: 'c', type: 'expandable', schema: [] }];
    const data = { a: '[%key:common::a%]', b: '[%key:common::b%]', c: 'C' };
    const strings = { common: { a: 'A' }, options: { step: { init: { data } } } };
    expect(missingStrings({ fields, strings, step: 'init' })).toEqual({ 'options.step.init.data.b': 'B' });
  });

  test('puts a step that has no texts beside those that have', () => {
    const strings = { config: { step: { user: { title: 'User' } } } };
    expect(missingStrings({ fields: [text('pin')], strings, step: 'pair', errors: ['bad_pin'] })).toEqual({
      'config.step.pair.data.pin': 'Pin',
      'config.error.bad_pin': 'Bad pin',
    });
  });

  test('looks into every branch and case, and past hidden fields and tags', () => {
    const branch = (value, field) => ({
      type: 'expandable',
      schema: [{ name: 'kind', type: 'constant', value }, field],
    });
    const branches = [branch('key', text('token')), branch('login', text('user'))];
    const cases = [{ when: { at: ['auth'] }, type: 'select', options: [['x', 'Extra']] }];
    const fields = [
      { name: 'auth', type: 'union', discriminator: 'kind', branches },
      text('plan', { cases }),
      text('id', { hidden: true }),
    ];
    expect(Object.keys(missingStrings({ fields }))).toEqual([
      'data.auth',
      'selector.auth.options.key',
      'selector.auth.options.login',
      'sections.auth.data.token',
      'sections.auth.data.user',
      'data.plan',
      'selector.plan.options.x',
    ]);
  });

  test('follows a recursive schema until it repeats', () => {
    const body = { type: 'expandable', schema: [{ name: 'next', type: 'ref', id: 'n' }, text('x', { type: 'any' })] };
    expect(Object.keys(missingStrings({ fields: { type: 'recursive', id: 'n', body } }))).toEqual([
      'data.next',
      'data.x',
    ]);
  });

  test('leaves out the errors that a catalog words', () => {
    const errors = [
      { path: ['a'], code: 'required', message: 'required key not provided' },
      { path: [], message: 'no_route' },
      { path: [], message: 'locked' },
    ];
    expect(missingStrings({ fields: [], errors, messages: { locked: 'Locked' } })).toEqual({
      'error.no_route': 'No route',
    });
  });
});

describe('of a flow', () => {
  test('lists what the steps of a run lack, and nothing once that is added', async () => {
    const { flows: client } = await serveFlow(backupFlow());
    const [, , tunnel, plan] = toReview;
    const results = [];
    const answers = { server, route: 'tunnel', tunnel, plan, check: {} };
    await runFlow({ client, handler: 'backup', answers, onStep: (result) => results.push(result) });

    const missing = missingStrings({ results, strings, errors: ['unreachable'] });
    expect(missing).toMatchObject({
      'stage.network': 'Network',
      'step.server.data.port': 'Port',
      'step.route.title': 'Route',
      'step.plan.sections.limits.data.size': 'Size',
      'selector.every.options.w': 'Every week',
      'error.unreachable': 'unreachable',
    });
    const written = ['stage.connect', 'step.server.title', 'step.server.data.host', 'step.route.menu_options.plan'];
    expect(written.filter((path) => path in missing)).toEqual([]);
    expect(missingStrings({ results, strings: { ...strings, ...missing }, errors: ['unreachable'] })).toEqual({});
  });

  test('lists the errors, buttons, choices and reasons in results', () => {
    const base = { flow_id: 'f', handler: 'hue', step_id: 'user' };
    const results = [
      { ...base, type: 'form', data_schema: [], errors: { base: 'busy', a: 'unknown' }, actions: [{ name: 'ping' }] },
      { ...base, type: 'menu', menu_options: ['manual'] },
      { ...base, type: 'menu', menu_options: { sent: 'Final' } },
      { ...base, type: 'abort', reason: 'no_bridges' },
      { ...base, type: 'abort', reason: 'already_configured' },
    ];
    expect(missingStrings({ results, strings: { 'component.hue.title': 'Hue' }, flowType: 'config_flow' })).toEqual({
      'component.hue.config.step.user.actions.ping': 'Ping',
      'component.hue.config.error.busy': 'busy',
      'component.hue.config.step.user.menu_options.manual': 'Manual',
      'component.hue.config.abort.no_bridges': 'No bridges',
    });
  });
});

test('refuses to pass on nothing', () => {
  expect(() => missingStrings({ strings })).toThrow('exactly one of `schema`, `fields` and `results`');
  expect(() => missingStrings({ results: [] })).toThrow('`results` is empty');
});
