import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { html } from 'hono/html';

const MAX_CODES = 100;

/** A small OAuth 2 authorization server (code grant) that stands in for another site. */
export function oauthServer() {
  const codes = new Map<string, string>();
  return new Hono()
    .get('/authorize', (context) =>
      context.html(html`<!doctype html>
        <html lang="en">
          <meta charset="utf-8" /><meta name="viewport" content="width=device-width" />
          <meta name="color-scheme" content="light dark" /><title>Example Calendar</title>
          <style>
            html { background: Canvas; font: 1rem/1.5 system-ui, sans-serif }
            main { max-width: 24rem; margin: 15vh auto; padding: 1rem }
            button { padding: 0.5rem 1.25rem; font: inherit }
          </style>
          <main>
            <h1>Example Calendar</h1>
            <p>The Fieldwright demo asks to read your calendars.</p>
            <form method="post"><button name="answer" value="allow">Allow</button> <button name="answer" value="deny">Deny</button></form>
          </main>
        </html>`),
    )
    .post('/authorize', async (context) => {
      const { redirect_uri = '', state = '' } = context.req.query();
      if (redirect_uri !== new URL('/api/callback', context.req.url).href)
        return context.text('That redirect_uri is not registered.', 400);
      const isAllowed = (await context.req.parseBody()).answer === 'allow';
      const code = randomUUID();
      if (isAllowed) codes.set(code, redirect_uri);
      if (codes.size > MAX_CODES) codes.delete(`${codes.keys().next().value}`);
      return context.redirect(
        `${redirect_uri}?${new URLSearchParams(isAllowed ? { code, state } : { error: 'access_denied', state })}`,
        303,
      );
    })
    .post('/token', async (context) => {
      const { code, redirect_uri } = await context.req.parseBody();
      const isKnown = !!redirect_uri && codes.get(`${code}`) === redirect_uri && codes.delete(`${code}`);
      return isKnown
        ? context.json({ access_token: randomUUID(), token_type: 'Bearer' })
        : context.json({ error: 'invalid_grant' }, 400);
    });
}
