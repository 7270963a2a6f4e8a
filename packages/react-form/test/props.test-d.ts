import * as v from 'fieldwright';
import { SchemaForm } from 'fieldwright/react';
import { serialize } from 'fieldwright/serialize';
import { expectTypeOf, test } from 'vitest';

test('onSubmit gets the output of a schema, or the input for descriptors', () => {
  const schema = v.schema({ age: v.required(v.coerce(v.int())) });
  SchemaForm({ schema, onSubmit: (data) => expectTypeOf(data).toEqualTypeOf<{ age: number }>() });
  SchemaForm({
    fields: serialize(schema),
    onSubmit: (input) => expectTypeOf(input).toEqualTypeOf<Record<string, unknown>>(),
  });
});
