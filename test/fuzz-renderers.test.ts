// The parsers of the command, the terminal and the element give a clean result or an error of ours.
import fc from 'fast-check';
import { createEntry, createFlowManager, defineFlow, form, memoryStore } from 'fieldwright/flow';
import { AnswerError, runFlow } from 'fieldwright/terminal';
import { describe, expect, vi } from 'vitest';
import { errorsIn, reasonIn } from '../packages/element/src/form/refusals.js';
import { parseCommand, readHeaders, requestOf } from '../packages/terminal/src/cli/arguments.js';
import { expander } from '../packages/terminal/src/cli/environment.js';
import { Failure } from '../packages/terminal/src/cli/failure.js';
import { parseAnswers } from '../packages/terminal/src/cli/parse-answers.js';
import { plainText } from '../packages/terminal/src/markdown.js';
import { safeText } from '../packages/terminal/src/safe-text.js';
import { schemasWithInputs } from '../testing/arbitraries.js';
import { damaged, fuzzRuns, textOf, unlessRefused } from '../testing/fuzz.js';
import { fuzz, words } from './fuzzing.js';

vi.setConfig({ testTimeout: 60_000 + 20 * fuzzRuns.numRuns });

const expand = expander({ SET: 'a: "b"\n', EMPTY: '' }, () => {});
// biome-ignore lint/suspicious/noTemplateCurlyInString: this is how answers name a variable
const variables = ['${SET}', '${EMPTY}', '${UNSET:-a}', '${', '$${'];

describe('the command', () => {
  const yaml = [
    ...'{}[],:-?#|>"\'\\~!%',
    'a: ',
    'b: ',
    '- ',
    '\n',
    '\n  ',
    '\t',
    '&x ',
    '*x',
    '<<: ',
    '!!set ',
    '---\n',
    '1',
  ];

  fuzz('an answers file gives answers by step or a usage error', textOf([...yaml, ...variables], 14), (text) => {
    for (const file of [text, `a:\n  b: ${text}`]) {
      const answers = unlessRefused(Failure, () => parseAnswers(file, 'file', expand)) ?? {};
      expect(Object.getPrototypeOf(answers)).toBe(Object.prototype);
    }
  });

  fuzz('any text in a JSON file is read as it was written', fc.string({ unit: 'binary' }), (text) => {
    const answers = { step: { [text]: text } };
    expect(parseAnswers(JSON.stringify(answers), 'file', (same) => same)).toEqual(answers);
  });

  const flags = words(
    'run http://a.example/api mail --answers --header --timeout --entry --step --json -h -- - = 1 1e9',
  );
  const commands = fc.array(textOf(flags, 2), { maxLength: 5 });

  fuzz('arguments give a request or a usage error', commands, (args) => {
    for (const all of [args, ['run', 'http://a.example/api', 'mail', ...args]]) {
      const { url = 'http://' } = unlessRefused(Failure, () => requestOf(parseCommand(all))) ?? {};
      expect(url).toMatch(/^https?:\/\//);
    }
  });

  fuzz(
    'a header is one line, or a usage error',
    textOf(['A', 'b', ':', ': ', 'é', '\r\n', ...variables], 6),
    (line) => {
      const headers = unlessRefused(Failure, () => readHeaders([line], expand)) ?? {};
      expect(Object.entries(headers).join()).not.toMatch(/[\r\n\0]/);
    },
  );
});

describe('answers', () => {
  const cases = schemasWithInputs.chain(({ schema, inputs }) => {
    const samples = fc.constantFrom(...inputs.map((input) => input ?? null));
    return fc.tuple(fc.constant(schema), fc.oneof(samples, damaged(samples, words('a b file'))));
  });

  fuzz('save an entry or give an AnswerError, and leave no flow open', cases, async ([schema, answer]) => {
    const step = form({ schema, submit: () => createEntry({ title: 'saved', data: {} }) });
    const flows = [defineFlow({ handler: 'any', start: 'step', steps: { step } })];
    const manager = createFlowManager({ flows, store: memoryStore() });
    const client = manager.forUser('a');
    const outcome = await runFlow({ client, handler: 'any', answers: { step: answer } }).catch((error) => error);
    if (!(outcome instanceof AnswerError)) expect(outcome).toMatchObject({ type: 'create_entry' });
    expect(await client.list()).toEqual([]);
    await manager.close();
  });
});

describe('a description in a terminal', () => {
  const marks = [...'*_`[]()<>!|\\#-&; \n', '```', '> ', '1. ', '|-|', '<br>', '](', '\x1b[2J', '\x9b', '\u202e'];
  const entities = words('&#27; &#x9b; &#x202e; &#0; &#xd800; &#x110000; &#9999999; &amp;');

  fuzz('has no control character but line ends', textOf([...marks, ...entities], 24), (source) => {
    const printed = safeText(plainText(source, { fill: (text) => text }) ?? '');
    expect(printed.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/u);
  });
});

describe("a backend's refusal in the element", () => {
  const texts = textOf(['bad', ' for dictionary value', ' @ data', "['a']", '["b"]', '[0]', '[', "'", '\n'], 8);
  const samples = texts.chain((text) =>
    fc.constantFrom(
      { errors: [text] },
      { errors: { base: text, a: { b: [text] } } },
      { error_details: [{ path: ['a', 0], message: text }] },
      { errors: [{ path: ['a'], msg: text }] },
      { detail: text },
    ),
  );

  fuzz(
    'gives errors with a path and a text',
    fc.oneof(samples, damaged(samples, words('path msg message'))),
    (answer) => {
      const errors = [errorsIn(answer) ?? [], reasonIn(answer) ?? []].flat();
      const isKey = (key) => ['string', 'number'].includes(typeof key);
      expect(errors.filter(({ path, message }) => typeof message !== 'string' || !path.every(isKey))).toEqual([]);
    },
  );
});
