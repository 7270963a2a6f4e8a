import * as v from 'fieldwright';
import { compile } from 'fieldwright/compile';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { fromZod } from 'fieldwright/zod';
import { z } from 'zod';

export interface Case {
  schema(): v.Schema;
  /** Each row, where that is not `{}`. */
  row?: object;
  /** The keys of the input beside its rows. */
  beside?: object;
  /** The step has a source and a check. */
  isLive?: boolean;
  /** What else the flow holds or does. */
  setting?: 'draft' | 'entry' | 'review';
}

const rowsOf = (row: v.DictDefinition, beside: v.DictDefinition = {}) =>
  v.schema({ rows: [row], ...beside }) as v.Schema;

const password = v.optional(String, { secret: true, dependsOn: ['host'] });
const plain = () => rowsOf({ host: String, port: v.port() });
const withSecret = () => rowsOf({ host: String, password }, { host: String, password });
const login = { host: 'mail.example.com', password: 'correct horse' };
const live = { table: v.optional(String, { source: 'tables' }), name: v.optional(String, { check: 'free' }) };

export const CASES: Record<string, Case> = {
  'no secret': { schema: plain },
  compiled: { schema: () => compile(plain()) },
  'a secret in and beside the rows': { schema: withSecret, beside: login },
  'sources and checks': { schema: () => rowsOf(live, live), beside: { table: 'a', name: 'a' }, isLive: true },
  'a file': {
    schema: () => rowsOf({ logo: v.file() }, { logo: v.file() }),
    beside: { logo: { name: 'a.png', type: 'image/png', data: 'AP8Q' } },
  },
  'a secret, after a draft of that size': { schema: withSecret, beside: login, setting: 'draft' },
  'a secret, on an entry': { schema: withSecret, beside: login, setting: 'entry' },
  'a secret, before a review': { schema: withSecret, beside: login, setting: 'review' },
  'a secret, from JSON Schema': {
    schema: () =>
      fromJsonSchema({
        properties: { rows: { items: { properties: { password: { type: 'string', writeOnly: true } } } } },
      }),
  },
  'a secret, from Zod': {
    schema: () =>
      fromZod(
        z.object({ rows: z.array(z.object({ password: z.string().optional().meta({ secret: true }) })) }),
      ) as v.Schema,
  },
  'for comparison, rows with a host': { schema: plain, row: { host: 'a' } },
  'for comparison, rows with a host and a secret': { schema: withSecret, row: login },
};
