import { basename } from 'node:path';
import { type BuildOptions, build } from 'esbuild';

export const reactAliases = (major: number): Record<string, string> =>
  major === 18 ? { react: 'react18', 'react-dom': 'react-dom18' } : {};

/** Bundles a page's script, and gives a Fetch handler that serves it under `script-src 'self'`. */
export async function buildSite(
  entry: string,
  options: BuildOptions = {},
  body = '',
): Promise<(request: Request) => Response> {
  const { outputFiles = [] } = await build({
    entryPoints: { page: entry },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'site',
    write: false,
    logLevel: 'error',
    ...options,
  });
  const files = new Map(outputFiles.map((file) => [`/${basename(file.path)}`, file.text]));
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
    <meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
    <style>html { background: Canvas; font-family: system-ui, sans-serif }</style><link rel="icon" href="data:,">${files.has('/page.css') ? '<link rel="stylesheet" href="/page.css">' : ''}
    <main id="root">${body}</main><script type="module" src="/page.js"></script></html>`;
  return (request) => {
    const { pathname } = new URL(request.url);
    const file = files.get(pathname);
    const type = file === undefined ? 'html' : pathname.endsWith('.css') ? 'css' : 'javascript';
    const headers = { 'content-type': `text/${type}; charset=utf-8`, 'content-security-policy': "script-src 'self'" };
    return new Response(file ?? html, { headers });
  };
}
