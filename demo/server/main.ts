import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { serve } from '@hono/node-server';
import { createFlowManager, type FlowManager } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { postgresStore } from 'fieldwright/flow/postgres';
import { sqliteStore } from 'fieldwright/flow/sqlite';
import { Hono } from 'hono';
import { buildPage } from './build-page.js';
import { examplesApi } from './examples-api.js';
import { calendarFlow } from './flows/calendar.js';
import { databaseFlow } from './flows/database.js';
import { mailFlow } from './flows/mail.js';
import { postgresClient } from './flows/postgres-client.js';
import { oauthServer } from './oauth-server.js';
import { databaseApi } from './postgres/api.js';
import { startDatabase } from './postgres/server.js';
import { readSettings } from './settings.js';
import { startSmtpServer } from './smtp-server.js';

async function start(): Promise<void> {
  const { PORT, HOST, SMTP_PORT, DATA_DIR, DATABASE_URL, STORE_KEY: key } = readSettings();
  const store = await (DATABASE_URL
    ? postgresStore(DATABASE_URL, { key })
    : sqliteStore(join(DATA_DIR, 'demo.db'), { key }));
  const smtp = await startSmtpServer(SMTP_PORT);
  const database = await startDatabase(join(DATA_DIR, 'postgres'));
  let origin = '';
  const manager: FlowManager = createFlowManager({
    flows: [
      databaseFlow(postgresClient(database), (user) => manager.forUser(user).entries()),
      mailFlow(smtp.port),
      calendarFlow(() => `${origin}/oauth/token`),
    ],
    store,
  });
  // The demo has one user. An application would read its session or token here.
  const api = flowApi(manager, { authenticate: () => 'demo' });

  const app = new Hono()
    .route('/api/examples', examplesApi)
    .route('/api/database', databaseApi(database))
    .get('/api/inbox', (context) => context.json(smtp.inbox))
    .all('/api/*', (context) => api.fetch(context.req.raw))
    .route('/oauth', oauthServer())
    .route('/', await buildPage());

  const server = serve({ fetch: app.fetch, port: PORT, hostname: HOST });
  await once(server, 'listening');
  const { address, port } = server.address() as AddressInfo;
  const host = /^(0\.0\.0\.0|::)$/.test(address) ? '127.0.0.1' : address;
  origin = `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
  console.log(
    `The demo is at ${origin} and keeps its flows in ${DATABASE_URL ? 'PostgreSQL' : join(DATA_DIR, 'demo.db')}.`,
  );
}

start().catch((error) => {
  console.error(
    `The demo cannot start. ${error.code === 'EADDRINUSE' ? `Port ${error.port} is in use; set PORT to another.` : error.message}`,
  );
  process.exit(1);
});
