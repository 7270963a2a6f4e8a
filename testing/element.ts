import { elementFiles } from '../scripts/element/bundle.mjs';

export const STRICT_POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

/** A page under the strictest policy that the elements are meant for. */
export const strictPage = (body: string): Response =>
  new Response(
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
    <meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">
    <main>${body}</main></html>`,
    { headers: { 'content-type': 'text/html', 'content-security-policy': STRICT_POLICY } },
  );

/** Builds the scripts of `dist/element`, and gives a Fetch handler that has them at `/fieldwright.js` and `/lang/`. */
export async function elementScripts(): Promise<(request: Request) => Response | undefined> {
  const files = await elementFiles();
  return (request) => {
    const code = files.get(new URL(request.url).pathname.slice(1));
    return code === undefined ? undefined : new Response(code, { headers: { 'content-type': 'text/javascript' } });
  };
}
