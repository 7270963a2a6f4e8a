import { fileURLToPath } from 'node:url';
import tailwind from '@tailwindcss/vite';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { build, type Rolldown } from 'vite';
import { sourceAliases } from '../../testing/aliases.js';

/** Builds the page with Vite, in memory, and gives the routes that serve it. */
export async function buildPage(): Promise<Hono> {
  const { output } = (await build({
    configFile: false,
    root: fileURLToPath(new URL('../page', import.meta.url)),
    logLevel: 'error',
    plugins: [tailwind()],
    resolve: { alias: sourceAliases },
    build: { write: false },
  })) as Rolldown.RolldownOutput;
  const files = new Map(
    output.map((file) => [
      `/${file.fileName}`,
      file.type === 'chunk' ? file.code : Buffer.from(file.source).toString(),
    ]),
  );

  return new Hono().get('*', (context) => {
    const path = context.req.path.startsWith('/assets/') ? context.req.path : '/index.html';
    const file = files.get(path);
    const headers = { 'content-type': `${getMimeType(path)}`, 'content-security-policy': "script-src 'self'" };
    return file === undefined ? context.notFound() : context.body(file, 200, headers);
  });
}
