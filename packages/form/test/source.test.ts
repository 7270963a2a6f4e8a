import * as v from 'fieldwright';
import { serialize } from 'fieldwright/serialize';
import { expect, test } from 'vitest';
import { descriptorsOf } from '../src/store/source.js';

test('a widget is told the same of rules and messages under `schema` as under `fields`', () => {
  const schema = v.schema(
    {
      mail: v.required(String, { message: 'Say where' }),
      again: v.optional(String, { sameAs: 'mail', message: 'Not the same' }),
      phone: String,
      fax: String,
    },
    { rules: [v.atLeastOne(['phone', 'fax'], { message: 'Give a number' }), v.exactlyOne(['fax', 'again'])] },
  );
  const fields = descriptorsOf({ schema }).schema;
  expect(fields).toEqual(serialize(schema));
  expect(fields).toMatchObject([
    { messages: { required: 'Say where' } },
    { sameAs: 'mail', messages: { same_as: 'Not the same' } },
    { atLeastOne: [['phone', 'fax']], messages: { at_least_one: 'Give a number' } },
    { exactlyOne: [['fax', 'again']] },
  ]);
});
