import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import * as v from 'fieldwright';
import { SchemaForm } from 'fieldwright/react';
import { fromZod } from 'fieldwright/zod';
import { createRoot } from 'react-dom/client';
import { useForm } from 'react-hook-form';
import { z } from 'zod';

const person = v.schema({ age: v.required(v.all(v.coerce(v.int()), v.range({ min: 18 }))) });
const tagged = fromZod(
  z.object({
    tags: z
      .string()
      .describe('With commas')
      .refine((text) => text.includes(','), 'Needs a comma')
      .transform((text) => text.split(',')),
  }),
);
const post = (data) =>
  fetch('/', { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(data) });

function Hooked() {
  const { register, handleSubmit, formState } = useForm({ resolver: standardSchemaResolver(person) });
  return (
    <form onSubmit={handleSubmit((hooked) => Object.assign(window, { hooked }))}>
      <input aria-label="Age" {...register('age')} />
      <p>{formState.errors.age?.message}</p>
    </form>
  );
}

createRoot(document.getElementById('root')).render(
  <>
    <Hooked />
    <SchemaForm schema={tagged} onSubmit={post} />
  </>,
);
