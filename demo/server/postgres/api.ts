import { Hono } from 'hono';
import { csrf } from 'hono/csrf';
import type { DemoDatabase } from './server.js';

/** What a database's administrator would hand out or do. The wizard itself uses none of it. */
export const databaseApi = (database: DemoDatabase) =>
  new Hono()
    .get('/', (context) => context.json(database.status(), 200, { 'cache-control': 'no-store' }))
    .post('/password', csrf(), async (context) => {
      await database.rotatePassword();
      return context.body(null, 204);
    });
