import { randomUUID } from 'node:crypto';
import { serve } from '@hono/node-server';
import { createApp } from './app.js';

const { PORT = 3001, TOKEN = randomUUID(), ORIGIN = 'http://localhost:5173' } = process.env;

serve({ fetch: createApp(TOKEN, ORIGIN).fetch, port: Number(PORT), hostname: '127.0.0.1' }, ({ port }) => {
  console.log(`Try: curl http://127.0.0.1:${port}/sensors -H 'Authorization: Bearer ${TOKEN}'`);
});
