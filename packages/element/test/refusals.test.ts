import { expect, test } from 'vitest';
import { errorsIn, reasonIn } from '../src/form/refusals.js';

const brief = (errors) => errors?.map(({ path, message }) => [...path, message]);

test.each([
  ['by field', { port: 'too_high', base: 'no' }, [['port', 'too_high'], ['no']]],
  ['with paths', [{ path: ['hosts', 1], message: 'bad' }], [['hosts', 1, 'bad']]],
  ['as voluptuous has them', [{ path: ['port'], msg: 'expected int' }], [['port', 'expected int']]],
  ['as it prints them', ["expected int for dictionary value @ data['port']"], [['port', 'expected int']]],
  ['deep, with odd keys', [`expected str @ data["it's"][0]['a]b']`], [["it's", 0, 'a]b', 'expected str']]],
  ['about the whole', ['expected a dictionary'], [['expected a dictionary']]],
  ['that only look alike', ['write to us @ data[at]example'], [['write to us @ data[at]example']]],
  ['that are none', {}, undefined],
])('errors %s', (_, errors, expected) => {
  expect(brief(errorsIn({ errors }))).toEqual(expected);
});

test('each line of humanize_error goes to its field, without the value that it quotes', () => {
  const message =
    "expected int for dictionary value @ data['a']. Got ['x']\nrequired key not provided @ data['b']. Got None";
  expect(brief(reasonIn({ message }))).toEqual([
    ['a', 'expected int'],
    ['b', 'required key not provided'],
  ]);
});
