import type { Browser } from 'playwright-core';
import { serveLocally } from '../../testing/serve.js';
import { buildSite } from '../../testing/site.js';

/** Opens a production build of a page, in a context and so a process of its own. */
export async function openPage(browser: Browser, entry: string) {
  const site = await buildSite(`bench/forms/${entry}.tsx`, {
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  // Ajv needs eval, so the policy is left out. Isolation gives a finer clock.
  const server = await serveLocally((request) => {
    const response = site(request);
    response.headers.delete('content-security-policy');
    response.headers.set('cross-origin-opener-policy', 'same-origin');
    response.headers.set('cross-origin-embedder-policy', 'require-corp');
    return response;
  });
  const page = await browser.newPage();
  await page.goto(server.url);
  return { page, server };
}
