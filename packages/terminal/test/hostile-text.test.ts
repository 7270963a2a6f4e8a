import { expect, test, vi } from 'vitest';
import { KEYS } from '../../../testing/terminal.js';
import { askFlow } from './asking.js';

const { enter, down, ctrlC, ctrlD } = KEYS;
const BAD = 'x\x1b]0;title\x07\x1b[41m\x9b2J\u202e\u2067\b\0y';

/** What the terminal's own drawing consists of: cursor moves, wiping, modes, and styles with no background. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
const OWN = /\x1b\[(\d*[ABDG]|2K|J|\?25[hl]|\?2004[hl]|(\d|[239]\d)m)|[\r\n]/g;
const strays = (written) => written.replace(OWN, '').match(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu) ?? [];

const base = {
  flow_id: BAD,
  handler: BAD,
  step_id: 'a',
  stages: [BAD],
  stage: BAD,
  description_placeholders: { p: BAD },
};
const markdown = `${BAD} {p} &#27;[41m &#x9b; [${BAD}](https://a.test/${BAD}) \`${BAD}\`\n\n- ${BAD}\n\n    ${BAD}`;
const strings = { step: { a: { title: `${BAD}{p}`, description: markdown } }, progress: { a: markdown } };
const options = [[BAD, BAD]];
const field = (name, more) => ({ name, label: BAD, help: markdown, type: 'string', required: true, ...more });
const saved = (value) => ({ description: { suggested_value: value } });

function clientOf(...results) {
  const steps = results.map((result, revision) => ({ ...base, revision, ...result }));
  return {
    name: 'http://app.test',
    start: async () => steps[0],
    get: async () => steps[0],
    submit: vi.fn(async () => steps[1]),
    options: async () => ({ options }),
    action: async () => ({ message: BAD, values: { [BAD]: 1 } }),
  };
}

test('no text of a form can put a control character on the screen, and values go back unchanged', async () => {
  const data_schema = [
    field('saved', { ...saved(BAD), unit: BAD }),
    field('preset', { default: BAD }),
    field('hint', { required: false, placeholder: BAD }),
    field('fixed', { ...saved(BAD), readOnly: true }),
    field('one', { type: 'select', options }),
    field('some', { type: 'multi_select', options, ...saved([BAD]) }),
    field('live', { source: 'a' }),
    field('rows', { type: 'record', item: { type: 'string' }, ...saved({ [BAD]: BAD }) }),
    field('lines', saved(`${BAD}\n${BAD}`)),
  ];
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const step = { type: 'form', data_schema, actions: [{ name: BAD }], errors: { base: BAD, saved: BAD } };
  const client = clientOf(step, { type: 'create_entry', title: BAD });
  const person = askFlow({ client, handler: 'a', strings }, { rows: 60 });
  for (const shown of ['█', '└', 'For example', '●', '◼', /Type to search\n.*●/, 'Add']) await person.answer(shown);
  await person.isAsked('Ctrl-D');
  person.press(ctrlD);
  await person.answer('What next?', down);
  await person.sees('✓');
  person.press(enter);
  await person.result;
  expect(strays(person.written() + warn.mock.calls.join())).toEqual([]);
  expect(warn).toHaveBeenCalledOnce();
  expect(client.submit.mock.calls[0][1]).toMatchObject({ saved: BAD, one: BAD, live: BAD, lines: `${BAD}\n${BAD}` });
  warn.mockRestore();
});

const answer = { kind: 'fields', field: {}, parts: [{ kind: 'value', field: field('a'), value: BAD }] };

test.each([
  ['a menu', { type: 'menu', menu_options: { a: BAD }, errors: { base: BAD } }, '●'],
  ['a review', { type: 'form', data_schema: [], answers: [{ type: 'form', step_id: BAD, answer, back: {} }] }, 'Edit'],
  ['a task', { type: 'progress', progress_action: 'a', progress: 7 }, '100%'],
  ['a link', { type: 'external', url: `https://a.test/${BAD}?${BAD}#${BAD}` }, 'Waiting'],
  ['an address that is no link', { type: 'external', url: `javascript:${BAD}` }, 'cannot be opened'],
  ['an abort', { type: 'abort', reason: BAD }, '└'],
])('nor can %s, or the command that resumes it', async (_, step, shown) => {
  const person = askFlow({ client: clientOf(step), handler: BAD, strings });
  await person.sees(shown);
  person.press(ctrlC);
  await person.result.catch(() => {});
  expect(person.written()).toContain('\ufffd');
  expect(strays(person.written())).toEqual([]);
});

test('nor can the error of a flow that does not open', async () => {
  const client = { start: () => Promise.reject(new Error(BAD)) };
  const error = await askFlow({ client, handler: 'a' }).result.catch((thrown) => thrown);
  expect(error.message).toContain('\ufffd');
  expect(strays(error.stack)).toEqual([]);
});
