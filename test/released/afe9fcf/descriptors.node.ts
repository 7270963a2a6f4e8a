import * as v from 'fieldwright';
import {
  fromJsonSchema,
  fromStandard,
  type JsonSchema,
  type Omission,
  toJsonSchema,
  withJsonSchema,
} from 'fieldwright/json-schema';
import {
  type Descriptor,
  deserialize,
  type Field,
  restoreSecrets,
  type SerializeOptions,
  serialize,
  UNSUPPORTED,
} from 'fieldwright/serialize';
import { fromStandard as alsoFromStandard, fromZod } from 'fieldwright/zod';
import { z } from 'zod';
import { z as z3 } from 'zod3';
import { has, same, sameType, thrownBy } from './expect.js';

const color = v.match(/#[\da-f]{6}$/);
const lamp = v.schema({
  name: v.required(v.all(String, v.length({ min: 2 }))),
  tint: color,
  mode: v.optional(v.oneOf({ eco: 'Eco' }), { default: 'eco' }),
  key: v.required(String, { secret: true }),
  more: v.section({ ports: [v.int()] }, { collapsed: true }),
});
const options: SerializeOptions = {
  customSerializer: (node) => (node === color ? { type: 'color' } : UNSUPPORTED),
  suggested: { name: 'Porch', key: 'stored' },
};
const fields: Field[] = serialize(lamp, options);
has(fields, [
  { name: 'name', type: 'string', lengthMin: 2, required: true, description: { suggested_value: 'Porch' } },
  { name: 'tint', type: 'color' },
  { name: 'mode', type: 'select', options: [['eco', 'Eco']], default: 'eco' },
  { name: 'key', secret: true, secretSet: true },
  { name: 'more', type: 'expandable', expanded: false, schema: [{ type: 'list', item: { type: 'integer' } }] },
]);
same(JSON.stringify(fields).includes('stored'), false);
has(deserialize(fields).safeParse({ name: 'P' }), { errors: [{ code: 'length', path: ['name'] }] });
has(lamp.parse(restoreSecrets(lamp, { name: 'Hall' }, { key: 'stored' })), { name: 'Hall', key: 'stored' });
const list: Descriptor = { type: 'list', item: { type: 'float', valueMax: 1 } };
same(deserialize(list).safeParse([2]).success, false);
const checked = v.schema({ a: v.all(String, v.check(Boolean)) });
has(serialize(checked), [{ serverCheck: true }]);
has(await thrownBy(() => serialize(checked, { strict: true })), { path: ['a'] });

const order = fromJsonSchema<{ copies: number }>(
  { type: 'object', properties: { copies: { type: 'integer', minimum: 1, default: 1, title: 'Copies' } } },
  { assertFormats: true },
);
same(order.parse({}), { copies: 1 });
same(order.safeParse({ copies: 0 }).success, false);
has(serialize(order), [{ name: 'copies', type: 'integer', valueMin: 1, label: 'Copies' }]);

const omitted: Omission[] = [];
const document: JsonSchema = toJsonSchema(checked, {
  io: 'input',
  target: 'draft-07',
  onOmit: (each) => omitted.push(each),
});
has(document, { type: 'object', properties: { a: { type: 'string' } }, additionalProperties: false });
has(omitted, [{ path: ['a'] }]);
has(withJsonSchema(checked)['~standard'].jsonSchema.output({ target: 'draft-07' }), { type: 'object' });

const tags = z.object({
  tags: z
    .string()
    .describe('With commas')
    .transform((text) => text.split(',')),
});
const fromFour = fromZod(tags);
sameType<v.Output<typeof fromFour>, { tags: string[] }>();
const fromThree = fromZod(
  z3.object({
    tags: z3
      .string()
      .describe('With commas')
      .transform((text) => text.split(',')),
  }),
);
for (const schema of [fromFour, fromThree, fromStandard(tags), alsoFromStandard(tags)]) {
  same(schema.parse({ tags: 'a,b' }), { tags: ['a', 'b'] });
  has(serialize(schema), [{ name: 'tags', type: 'string', required: true, help: 'With commas' }]);
}
