import * as v from 'fieldwright';
import {
  createEntry,
  defineFlow,
  type Entry,
  form,
  next,
  progress,
  reject,
  review,
  updateEntry,
} from 'fieldwright/flow';
import type { Login, PostgresClient } from './postgres-client.js';

interface State {
  name: string;
  login: Login;
  schema: string;
  tables: string[];
}

const shortText = v.all(
  String,
  v.strip(),
  v.length({ min: 1, max: 63 }),
  v.match(/\P{Cc}*$/u, { message: 'Use one line of plain text' }),
);

const connection = (port: number | undefined) =>
  v.schema({
    name: v.required(shortText, { check: 'name_free' }),
    host: v.required(v.all(v.host(), v.lower()), { default: '127.0.0.1', width: 2 / 3 }),
    port: v.required(v.port(), { default: port ?? 5432, width: 1 / 3 }),
    database: v.required(shortText, { default: 'shop' }),
    username: v.required(shortText, { width: 1 / 2 }),
    password: v.required(String, { secret: true, dependsOn: ['host', 'port', 'username'], width: 1 / 2 }),
    certificate: v.required(v.all(String, v.strip(), v.length({ max: 20_000 })), { widget: 'file_text' }),
  });

const selection = v.schema({
  schema: v.required(String, { source: 'schemas' }),
  tables: v.required(v.all([String], v.length({ min: 1, max: 50 })), { source: 'tables', dependsOn: ['schema'] }),
});

export const databaseFlow = (postgres: PostgresClient, entriesOf: (user: string) => Promise<Entry[]>) =>
  defineFlow<State>()({
    handler: 'database',
    stages: ['connect', 'tables', 'review', 'count'],
    start: 'connect',
    entrySteps: ['password'],
    summary: ({ data }) => ({
      address: `${data.username}@${data.host}:${data.port}/${data.database}`,
      schema: data.schema,
      tables: data.tables.length,
      rows: data.rows,
    }),
    steps: {
      connect: form({
        stage: 'connect',
        schema: connection(postgres.port),
        placeholders: () => ({ port: `${postgres.port}` }),
        checks: {
          async name_free({ value, user, entry }) {
            const others = (await entriesOf(user)).filter(
              ({ handler, id }) => handler === 'database' && id !== entry?.id,
            );
            return others.some(({ title }) => title.toLowerCase() === value.toLowerCase()) ? 'name_taken' : undefined;
          },
        },
        actions: {
          test: {
            needs: ['host', 'port', 'database', 'username', 'password', 'certificate'],
            async run({ input, signal }) {
              const problem = await postgres.problemWith(input, signal);
              return problem ? reject(problem) : { message: 'connected' };
            },
          },
        },
        async submit({ input: { name, ...login }, signal }) {
          const problem = await postgres.problemWith(login, signal);
          return problem ? reject(problem) : next('tables', { name, login }, { uniqueId: name.toLowerCase() });
        },
      }),
      tables: form({
        stage: 'tables',
        schema: selection,
        sources: {
          schemas: ({ state, signal }) => postgres.schemas(state.login, signal),
          tables: {
            search: ({ state, input, query, cursor, signal }) =>
              postgres.searchTables(state.login, signal, input.schema, query, cursor),
            find: ({ state, input, values, signal }) => postgres.findTables(state.login, signal, input.schema, values),
          },
        },
        submit: ({ input }) => next('review', input),
      }),
      review: review({ stage: 'review', submit: () => next('count') }),
      count: progress({
        stage: 'count',
        placeholders: ({ state }) => ({ schema: state.schema }),
        async run({ state: { name, login, schema, tables }, signal, report }) {
          let rows = 0;
          for (const [index, table] of tables.entries()) {
            rows += await postgres.countRows(login, signal, schema, table);
            report((index + 1) / tables.length);
          }
          return createEntry({ title: name, data: { name, ...login, schema, tables, rows } });
        },
      }),
      password: form({
        schema: v.schema({ password: v.required(String, { secret: true }) }),
        suggested: () => ({}),
        placeholders: ({ entry }) => ({ name: `${entry?.title}`, username: entry?.data.username }),
        lastStep: true,
        async submit({ input, entry, signal }) {
          const problem = await postgres.problemWith({ ...(entry?.data as Login), ...input }, signal);
          if (!problem) return updateEntry({ data: input });
          return reject(problem.password ? problem : { base: 'login_outdated' });
        },
      }),
    },
  });
