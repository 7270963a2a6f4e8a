import { createHash, randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { html } from 'hono/html';

const MAX_CODES = 100;

const page = (content: unknown) =>
  html`<!doctype html>
    <html lang="en">
      <meta charset="utf-8" /><meta name="viewport" content="width=device-width" />
      <meta name="color-scheme" content="light dark" /><title>Example Calendar</title>
      <style>
        html { background: Canvas; font: 1rem/1.5 system-ui, sans-serif }
        main { max-width: 24rem; margin: 15vh auto; padding: 1rem }
        button { padding: 0.5rem 1.25rem; font: inherit }
      </style>
      <main><h1>Example Calendar</h1>${content}</main>
    </html>`;

const consent = html`<p>The Fieldwright demo asks to read your calendars.</p>
  <form method="post"><button name="answer" value="allow">Allow</button> <button name="answer" value="deny">Deny</button></form>`;

/** The answer of `response_mode=form_post`: a form that posts itself. */
const postingTo = (address: string, answer: Record<string, string>) =>
  html`<form method="post" action="${address}">
      ${Object.entries(answer).map(([name, value]) => html`<input type="hidden" name="${name}" value="${value}" />`)}
      <button>Continue</button>
    </form>
    <script>document.forms[0].submit()</script>`;

const challengeOf = (verifier: unknown) =>
  typeof verifier === 'string' ? createHash('sha256').update(verifier).digest('base64url') : undefined;

/** A small OAuth 2 authorization server (code grant, PKCE with S256) that stands in for another site. */
export function oauthServer() {
  const grants = new Map<string, { redirectUri: string; challenge: string | undefined }>();
  return new Hono()
    .get('/authorize', (context) => context.html(page(consent)))
    .post('/authorize', async (context) => {
      const { redirect_uri: redirectUri, state = '', code_challenge: challenge, response_mode } = context.req.query();
      if (redirectUri !== new URL('/api/callback', context.req.url).href)
        return context.text('That redirect_uri is not registered.', 400);
      const isAllowed = (await context.req.parseBody()).answer === 'allow';
      const code = randomUUID();
      if (isAllowed) grants.set(code, { redirectUri, challenge });
      if (grants.size > MAX_CODES) grants.delete(`${grants.keys().next().value}`);
      const answer: Record<string, string> = isAllowed ? { code, state } : { error: 'access_denied', state };
      return response_mode === 'form_post'
        ? context.html(page(postingTo(redirectUri, answer)))
        : context.redirect(`${redirectUri}?${new URLSearchParams(answer)}`, 303);
    })
    .post('/token', async (context) => {
      const { code, redirect_uri, code_verifier } = await context.req.parseBody();
      const grant = grants.get(`${code}`);
      grants.delete(`${code}`);
      return grant && grant.redirectUri === redirect_uri && grant.challenge === challengeOf(code_verifier)
        ? context.json({ access_token: randomUUID(), token_type: 'Bearer' })
        : context.json({ error: 'invalid_grant' }, 400);
    });
}
