import { readFile } from 'node:fs/promises';
import * as v from 'fieldwright';
import { validateRequest } from 'fieldwright/request';
import { restoreSecrets, type SerializeOptions, serialize } from 'fieldwright/serialize';
import { Hono } from 'hono';
import { broker, suggested } from './examples/broker.js';
import { customSerializer, lightScene } from './examples/light-scene.js';
import { signUp } from './examples/sign-up.js';

interface Example extends SerializeOptions {
  title: string;
  schema: v.Schema;
}

const EXAMPLES = new Map<string, Example>([
  ['sign-up', { title: 'Sign-up', schema: signUp }],
  ['light-scene', { title: 'Light scene', schema: lightScene, customSerializer }],
  ['broker', { title: 'Message broker', schema: broker, suggested }],
]);

/** The answer is shown on the page, where a password has no place. */
const masked = (data: unknown) =>
  JSON.parse(JSON.stringify(data, (key, value) => (key === 'password' ? '(kept on the server)' : value)));

export const examplesApi = new Hono()
  .get('/', (context) => context.json([...EXAMPLES].map(([id, { title }]) => ({ id, title }))))
  .get('/:id', async (context) => {
    const id = context.req.param('id');
    const example = EXAMPLES.get(id);
    if (!example) return context.notFound();
    const source = await readFile(new URL(`examples/${id}.ts`, import.meta.url), 'utf8');
    return context.json({ source, fields: serialize(example.schema, example) });
  })
  .post('/:id', async (context) => {
    const example = EXAMPLES.get(context.req.param('id'));
    if (!example) return context.notFound();
    const json = v.all((input) => restoreSecrets(example.schema, input, example.suggested), example.schema);
    const result = await validateRequest(context.req.raw, { json });
    return result.success ? context.json({ data: masked(result.data.json) }) : result.response;
  });
