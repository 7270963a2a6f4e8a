import * as v from 'fieldwright';
import { FormField, type FormHandle, SchemaForm, useFieldValue, useSchemaForm } from 'fieldwright/react';
import { fromZod } from 'fieldwright/zod';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';

const schema = v.schema({
  name: v.required(String),
  tls: { port: v.port() },
  servers: [{ host: v.required(String) }],
  link: v.union('type', [{ type: 'serial', baud: v.int() }, { type: 'usb' }]),
});

test('paths and values are typed from the schema', () => {
  const form = useSchemaForm({
    schema,
    initialValues: { servers: [{}] },
    onSubmit: (data) => expectTypeOf(data.name).toEqualTypeOf<string>(),
  });
  form.setValue('name', 'a');
  form.setValue(['servers', 0, 'host'], undefined);
  form.setValue(['link', 'baud'], 1);
  expectTypeOf(useFieldValue(['tls', 'port'], form)).toEqualTypeOf<number | undefined>();
  expectTypeOf(form.getValues().name).toEqualTypeOf<string | undefined>();
  // @ts-expect-error no such key
  form.setValue('nmae', 'a');
  // @ts-expect-error no such key inside
  form.setValue(['tls', 'prot'], 1);
  // @ts-expect-error not its type
  form.setValue(['tls', 'port'], '1');
  // @ts-expect-error no such key
  useFieldValue('nmae', form);
  // @ts-expect-error no such key
  useSchemaForm({ schema, initialValues: { nmae: 'a' } });
  // @ts-expect-error not its type
  form.reset({ name: 1 });
  // @ts-expect-error no such key
  <FormField form={form} name="nmae" />;
  <SchemaForm form={form} layout={<FormField name={['tls', 'port']} />} footer={null} />;
  // @ts-expect-error the hook has the handlers
  <SchemaForm form={form} onSubmit={() => {}} />;
});

test("a Zod schema's input types the values, and its output the submit", () => {
  const form = useSchemaForm({
    schema: fromZod(z.object({ size: z.string().transform(Number), at: z.date() })),
    onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<{ size: number; at: Date }>(),
  });
  form.setValue('at', new Date());
  expectTypeOf(form.getValues().at).toEqualTypeOf<string | undefined>();
  expectTypeOf(useFieldValue('size', form)).toEqualTypeOf<string | undefined>();
});

test('a handle may be used in its own callbacks, hold any JSON, and be passed on untyped', () => {
  const form = useSchemaForm({
    schema: fromZod(z.object({ name: z.string(), extra: z.json() })),
    initialValues: { extra: { a: [1] } },
    onSubmit: (data) => form.reset(data),
  });
  const any: FormHandle = form;
  expectTypeOf(any.isDirty).toEqualTypeOf<boolean>();
  expectTypeOf(form.getValues().name).toEqualTypeOf<string | undefined>();
});

test('a recursive schema has paths of any length', () => {
  interface Tree {
    title: string;
    child?: Tree;
  }
  const form = useSchemaForm({ schema: {} as v.Schema<Tree, Tree> });
  expectTypeOf(
    useFieldValue(['child', 'child', 'child', 'child', 'child', 'child', 'child', 'title'], form),
  ).toEqualTypeOf<string | undefined>();
});

test('descriptors take any path, and the prop takes any initial values', () => {
  const form = useSchemaForm({
    fields: [],
    onSubmit: (input) => expectTypeOf(input).toEqualTypeOf<Record<string, unknown>>(),
  });
  form.setValue(['a', 0], 1);
  expectTypeOf(useFieldValue<string>('a')).toEqualTypeOf<string | undefined>();
  for (const initialValues of [JSON.parse('') as unknown, { name: 1, more: 2 }])
    <SchemaForm schema={schema} initialValues={initialValues} onSubmit={() => {}} />;
  <SchemaForm schema={schema} initialValues={{ name: 1, more: 2 }} onSubmit={() => {}} />;
});
