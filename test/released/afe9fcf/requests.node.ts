import * as v from 'fieldwright';
import { type RequestError, toCamelCase, validateRequest } from 'fieldwright/request';
import { has, same } from './expect.js';

const user = v.schema({ first_name: v.required(String), roles: [String] });
const schemas = { params: { id: v.required(v.int()) }, query: { dry_run: Boolean }, json: user };
const post = (body: unknown, type = 'application/json') =>
  validateRequest(
    new Request('https://app.example/users/7?dryRun=true', {
      method: 'POST',
      headers: { 'content-type': type },
      body: JSON.stringify(body),
    }),
    schemas,
    { params: { id: '7' }, camelCase: true, limit: 100 },
  );

const accepted = await post({ firstName: 'Otter' });
if (!accepted.success) throw new Error('It was refused');
same(accepted.data.params.id + 1, 8);
same(accepted.data.query.dry_run, true);
same<unknown>(toCamelCase(user, accepted.data.json), { firstName: 'Otter' });

const refused = await post({ firstName: 1 });
if (refused.success) throw new Error('It passed');
same(refused.response.status, 422);
const { errors } = (await refused.response.json()) as { errors: RequestError[] };
has(errors, [{ in: 'json', code: 'type', path: ['firstName'] }]);
has(await post({}, 'text/plain'), { response: { status: 415 } });
has(await post({ firstName: 'x'.repeat(100) }), { response: { status: 413 } });
