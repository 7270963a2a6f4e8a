// Another site sends the browser here, with no header of ours. The single-use token stands in for one.

import type { Context } from 'hono';
import { html } from 'hono/html';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { BodyError, decodeText, MAX_BODY_BYTES, mediaTypeOf, readBytes } from '../../../core/src/internal.js';
import { randomId } from '../engine/runtime.js';
import { FlowError } from '../flow-error.js';
import type { FlowManager } from '../manager.js';
import { FORM_TYPE } from './parsed-body.js';

type Params = Record<string, string>;
type UserId = string | null | undefined;

const MAX_FIELDS = 100;

const page = (content: unknown) =>
  html`<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark"><title>Setup</title><main>${content}</main></html>`;

/** Of a name that is repeated, the first value counts, as in a query. */
async function readForm(request: Request): Promise<Params> {
  if (mediaTypeOf(request) !== FORM_TYPE) throw new BodyError(415, `The body must be ${FORM_TYPE}.`);
  const fields = new URLSearchParams(decodeText(await readBytes(request, MAX_BODY_BYTES)));
  if (fields.size > MAX_FIELDS) throw new BodyError(413, `The body has more than ${MAX_FIELDS} fields.`);
  return Object.fromEntries([...fields].reverse());
}

/** A browser keeps SameSite cookies out of a form that another site posts. */
const mayLackCookies = ({ req }: Context) =>
  req.method === 'POST' &&
  req.header('sec-fetch-site') === 'cross-site' &&
  req.header('sec-fetch-dest') === 'document' &&
  req.query('relayed') === undefined;

/** Has the browser post the same form again from this site, so that its cookies say who is signing in. */
function relay(context: Context, params: Params) {
  const nonce = randomId();
  context.header('content-security-policy', `default-src 'none'; script-src 'nonce-${nonce}'; frame-ancestors 'none'`);
  const fields = Object.entries(params).map(
    ([name, value]) => html`<input type="hidden" name="${name}" value="${value}">`,
  );
  // A field may be named `submit`, and would then hide the form's method.
  return context.html(
    page(
      html`<form method="post" action="?relayed">${fields}<noscript><button>Continue</button></noscript></form><script nonce="${nonce}">HTMLFormElement.prototype.submit.call(document.currentScript.previousSibling)</script>`,
    ),
  );
}

/** Ends an external step, by a redirect with a query or by a posted form. */
export async function answerCallback(
  context: Context,
  manager: FlowManager,
  authenticate: (request: Request) => UserId | Promise<UserId>,
  returnUrl: string | undefined,
): Promise<Response> {
  const request = context.req.raw;
  if (request.method === 'HEAD') return context.body(null, 405);
  context.header('referrer-policy', 'no-referrer');
  try {
    const params = request.method === 'POST' ? await readForm(request) : context.req.query();
    if (mayLackCookies(context)) return await relay(context, params);
    await manager.callback(params, (await authenticate(request)) || undefined);
  } catch (error) {
    if (!(error instanceof FlowError || error instanceof BodyError)) throw error;
    const cause = error instanceof BodyError ? error.message : 'This link did not work, or has been used.';
    return context.html(page(html`<p>${cause} Go back to the setup.</p>`), error.status as ContentfulStatusCode);
  }
  return returnUrl
    ? context.redirect(returnUrl, 303)
    : context.html(page(html`<p>You can close this tab and go back to the setup.</p>`));
}
