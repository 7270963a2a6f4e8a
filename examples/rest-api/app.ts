// A REST API whose routes, validation and OpenAPI document all come from the same schemas.
import * as v from 'fieldwright';
import { toJsonSchema } from 'fieldwright/json-schema';
import { validateRequest } from 'fieldwright/request';
import { Hono } from 'hono';
import { bearerAuth } from 'hono/bearer-auth';
import { cors } from 'hono/cors';

const sensor = v.schema({
  name: v.required(v.all(String, v.length({ min: 1, max: 40 }))),
  room: v.required(v.oneOf(['attic', 'garden', 'kitchen'])),
  interval: v.optional(v.all(v.int(), v.range({ min: 1 })), { default: 60 }),
});
const stored = sensor.extend({ id: v.required(v.int()) });
const filter = v.schema({ room: [String] });
const changes = sensor.partial();
const byId = v.schema({ id: v.required(v.int()) });

const asJson = (schema: v.Definition, io: 'input' | 'output') => ({
  content: { 'application/json': { schema: toJsonSchema(schema, { io, target: 'openapi-3.1' }) } },
});

function parameters(place: 'path' | 'query', schema: v.Schema) {
  const { properties } = toJsonSchema(schema, { target: 'openapi-3.1' });
  return Object.entries(properties as object).map(([name, each]) => ({
    name,
    in: place,
    required: place === 'path',
    schema: each,
  }));
}

const responses = (status: number, schema: v.Definition) => ({
  [status]: { description: 'Done', ...asJson(schema, 'output') },
  422: { description: 'A problem document (RFC 9457) that lists every error' },
});

const openApi = {
  openapi: '3.1.0',
  info: { title: 'Sensors', version: '1' },
  components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  security: [{ token: [] }],
  paths: {
    '/sensors': {
      get: { parameters: parameters('query', filter), responses: responses(200, [stored]) },
      post: { requestBody: asJson(sensor, 'input'), responses: responses(201, stored) },
    },
    '/sensors/{id}': {
      patch: {
        parameters: parameters('path', byId),
        requestBody: asJson(changes, 'input'),
        responses: responses(200, stored),
      },
    },
  },
};

export function createApp(token: string, origin: string) {
  const sensors: v.Output<typeof stored>[] = [];
  return new Hono()
    .use(cors({ origin }))
    .get('/openapi.json', (context) => context.json(openApi))
    .use(bearerAuth({ token }))
    .get('/sensors', async (context) => {
      const result = await validateRequest(context.req.raw, { query: filter });
      if (!result.success) return result.response;
      return context.json(sensors.filter(({ room }) => result.data.query.room?.includes(room) ?? true));
    })
    .post('/sensors', async (context) => {
      const result = await validateRequest(context.req.raw, { json: sensor });
      if (!result.success) return result.response;
      sensors.push({ id: sensors.length + 1, ...result.data.json });
      return context.json(sensors.at(-1), 201);
    })
    .patch('/sensors/:id', async (context) => {
      const result = await validateRequest(
        context.req.raw,
        { params: byId, json: changes },
        { params: context.req.param() },
      );
      if (!result.success) return result.response;
      const found = sensors.find(({ id }) => id === result.data.params.id);
      return found ? context.json(Object.assign(found, result.data.json)) : context.notFound();
    });
}
