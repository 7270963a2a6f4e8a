import { fileURLToPath } from 'node:url';
import * as v from 'fieldwright';
import { compile } from 'fieldwright/compile';
import { isDir, isFile, pathExists } from 'fieldwright/node';
import { has, same, sameType, thrownBy } from './expect.js';

const options = { extra: 'remove' } satisfies v.SchemaOptions;
const masked: v.MarkerOptions<string> = { secret: true, label: 'Password' };
const secure: v.Condition = { field: 'tls', value: true };
const server = v.schema({
  host: v.required(v.hostname()),
  port: v.optional(v.all(v.coerce(v.int()), v.port()), { default: 587 }),
  tls: Boolean,
  pin: v.optional(String, { visible: secure }),
});
sameType<v.Output<typeof server>['port'], number>();
sameType<v.Input<typeof server>['port'], number | string | undefined>();
same(server.parse({ host: 'a.example', port: '25', pin: 'x' }), { host: 'a.example', port: 25 });
same(server.partial().parse({}), {});
same(server.extend({ user: String }).parse({ host: 'a', user: 'b' }), { host: 'a', port: 587, user: 'b' });
same(compile(server).parse({ host: 'a' }), { host: 'a', port: 587 });
has(server['~standard'].validate({}), { issues: [{ path: ['host'] }] });
same(v.schema({ password: v.required(String, masked) }, options).parse({ password: 'a', b: 1 }), { password: 'a' });

const result = server.safeParse({ host: 'a', port: 0, tlss: 1 });
if (result.success) throw new Error('It passed');
const errors: v.ValidationError[] = result.errors;
has(errors, [
  { code: 'port', path: ['port'] satisfies v.Path },
  { code: 'extra_key', params: { suggestion: 'tls' } },
]);
has(result.partial, { host: 'a' });
same(Object.keys(v.groupErrors(errors, { by: 'code' })), ['port', 'extra_key']);
same(v.formatErrors(errors).startsWith('port: '), true);
const thrown = await thrownBy(() => server.parse({}));
same(thrown instanceof v.MultipleInvalid && thrown instanceof v.Invalid && thrown.errors[0]?.code, 'required');
same((await thrownBy(() => v.schema({ a: v.optional(String, { sameAs: 'b' }) }))) instanceof v.SchemaError, true);

interface Tree {
  children?: Tree[];
}
const tree: v.Schema<Tree> = v.schema({ children: [v.lazy(() => tree)] });
const even: v.Check<number> = v.range({ min: 2, max: 2 });
const worded: v.CheckOptions = { message: 'No' };
const here = fileURLToPath(import.meta.url);
const halve = (value: number) => {
  if (value % 2) throw new v.Invalid('is odd', { code: 'odd' });
  return value / 2;
};

const cases: [definition: v.Definition, valid: unknown, invalid: unknown, output?: unknown][] = [
  [tree, { children: [{}] }, { children: [1] }],
  [even, 2, 3],
  [v.all(v.int(), halve), 4, 3, 2],
  [v.any('a', Number), 1, 'b'],
  [v.maybe(String), null, 1],
  [v.someOf([String, v.email()], { min: 2 }), 'a@b.example', 'a'],
  [v.message(String, 'Text'), 'a', 1],
  [v.union('k', [{ k: 'a' }, { k: 'b', n: Number }]), { k: 'b', n: 1 }, { k: 'c' }],
  [v.record(String, v.anything()), { a: [] }, []],
  [v.dict([['2', String]]), { 2: 'a' }, { 3: 'a' }],
  [{ s: v.section({ a: String }, { collapsed: true }) }, { s: {} }, { s: 1 }],
  [v.exactSequence([String, Number]), ['a', 1], [1, 'a']],
  [v.unordered([String, Number]), [1, 'a'], [1, 1]],
  [v.instance(Date), new Date(0), 0],
  [{ a: v.exclusive('g', String), b: v.exclusive('g', String) }, { a: '' }, { a: '', b: '' }],
  [{ a: v.inclusive('g', String), b: v.inclusive('g', String) }, {}, { a: '' }],
  [{ a: v.remove(String) }, { a: '' }, { a: 1 }, {}],
  [v.schema({ a: String, b: String }, { rules: [v.atLeastOne(['a', 'b'])] }), { b: 'x' }, {}],
  [v.schema({ a: String, b: String }, { rules: [v.exactlyOne(['a', 'b'])] }), { b: 'x' }, { a: 'x', b: 'x' }],
  [v.schema({ a: v.required(Number) }, { rules: [v.rule(['a'], ({ a }) => a > 1, { at: 'a' })] }), { a: 2 }, { a: 1 }],
  [v.length({ min: 2, ...worded }), 'ab', 'a'],
  [v.oneOf({ a: 'A' }), 'a', 'A'],
  [v.multiSelect(['a', 'b']), ['b'], ['c']],
  [v.noneOf(['a']), 'b', 'a'],
  [v.enumOf({ Low: 1 }, { by: 'name' }), 'Low', 1, 1],
  [v.match(/\d/), '1a', 'a1'],
  [v.url(), 'ftp://a', 'a'],
  [v.fqdnUrl(), 'http://a.example', 'http://a'],
  [v.ip(), '::1', '1.2.3'],
  [v.date(), '2024-02-29', '2023-02-29'],
  [v.datetime({ format: '%H:%M' }), '08:30', '25:00'],
  [v.decimal({ precision: 3, scale: 1 }), '12.5', '1.25'],
  [v.unique(), [1, 2], [{}, {}]],
  [v.contains(1), [1], [2]],
  [v.equal([1]), [1], [2]],
  [v.truthy(), [0], []],
  [v.falsy(), {}, 1],
  [v.check(Number.isInteger, 'Whole'), 1, 1.5],
  [v.coerce(Boolean), 'yes', 'maybe', true],
  [v.clamp({ max: 1 }), 2, 'a', 1],
  [v.all(v.strip(), v.upper(), v.lower(), v.capitalize()), ' aB c ', 1, 'Ab c'],
  [v.all(v.replace(/_/, ' '), v.title()), 'a_b_c', 1, 'A B C'],
  [v.all(v.defaultTo(1), Number), null, 'a', 1],
  [v.all(String, v.setTo(1)), 'a', 1, 1],
  [v.all([Number], v.toSet(), (set) => set.size), [1, 1], 1, 1],
  [isFile(), here, `${here}/..`],
  [isDir(), process.cwd(), here],
  [pathExists(), here, `${here}.gone`],
];
for (const [definition, valid, invalid, output = valid] of cases) {
  for (const schema of [v.schema(definition), compile(v.schema(definition))]) {
    same<unknown>(schema.parse(valid), output);
    same([invalid, schema.safeParse(invalid).success], [invalid, false]);
  }
}

const total = v.validated({ args: [String], rest: v.coerce(Number), returns: String }, (unit, ...amounts) => {
  return `${amounts.reduce((sum, amount) => sum + amount, 0)} ${unit}`;
});
same(total('kg', 1, '2.5'), '3.5 kg');

const reading = v.schema({ celsius: v.range({ min: -40 }) }, { required: true });
has(v.validateColumns(reading, { celsius: new Float64Array([20, -99]) }), { errors: [{ column: 'celsius', row: 1 }] });
