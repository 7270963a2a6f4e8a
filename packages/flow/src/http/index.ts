import { type Context, Hono } from 'hono';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import {
  BodyError,
  getOwn,
  isJsonType,
  MAX_BODY_BYTES,
  mediaTypeOf,
  parseJson,
  readBytes,
} from '../../../core/src/internal.js';
import { FlowError } from '../flow-error.js';
import type { FlowManager, UserFlows } from '../manager.js';
import type { Untyped } from '../steps.js';
import type { FlowResult } from '../wire.js';
import { answerCallback } from './callback.js';
import { streamEvents } from './events.js';
import { withParsedBody } from './parsed-body.js';

export interface FlowApiOptions {
  /** The id of the user who sent the request, or nothing, which is answered with 401. */
  authenticate(request: Request): string | null | undefined | Promise<string | null | undefined>;
  /** Where the browser is sent after an external step's callback. The default is a page that says to close the tab. */
  returnUrl?: string;
}

export interface FlowApi {
  fetch(request: Request): Promise<Response>;
}

/** Routes are known by how a path ends, so the API works under any prefix, whether the host strips it or not. */
const ROUTE =
  /\/(flow_handlers|callback|(flow|entry)(\/(?!(flow|entry|flow_handlers|callback)$)[^/]+(\/back|\/draft|\/options|\/check|\/action|\/events)?)?)$/;

async function readJson({ req: { raw } }: Context): Promise<unknown> {
  const type = mediaTypeOf(raw);
  // A form on another site cannot send this type, which is what keeps cookies from being abused.
  const refusal = () => new BodyError(415, 'The body must be application/json.');
  if (type && !isJsonType(type)) throw refusal();
  const bytes = await readBytes(raw, MAX_BODY_BYTES);
  if (!type && bytes.length) throw refusal();
  return bytes.length ? parseJson(bytes) : {};
}

/** The keys of a body, where `null` counts as not given. The manager checks their types. */
async function readKeys(context: Context): Promise<Untyped> {
  const entries = Object.entries((await readJson(context)) ?? {});
  return Object.fromEntries(entries.filter(([, value]) => value !== null));
}

function revisionOf({ req }: Context): number | undefined {
  const header = req.header('if-match') ?? '*';
  const [, revision] = /^(?:W\/)?"?(\d+)"?$/.exec(header) ?? [];
  if (!revision && header !== '*') throw new FlowError(400, 'If-Match must name a revision.');
  return revision ? Number(revision) : undefined;
}

/** The body is the input, and a header of our own would need another CORS rule. The manager checks the number. */
function clashesOf({ req }: Context): number | undefined {
  const text = req.query('clashes');
  if (text === undefined) return undefined;
  return /^\d+$/.test(text) ? Number(text) : Number.NaN;
}

/** The HTTP API of a manager, as a Fetch handler. */
export function flowApi(manager: FlowManager, options: FlowApiOptions): FlowApi {
  if (typeof options?.authenticate !== 'function') throw new TypeError('flowApi() needs `authenticate`.');
  const { authenticate, returnUrl } = options;
  const app = new Hono<{ Variables: { flows: UserFlows } }>({
    getPath: (request) => ROUTE.exec(new URL(request.url).pathname)?.[0] ?? '/',
  });
  const answer = (context: Context, result: FlowResult) => context.json(result, 200, { etag: `"${result.revision}"` });

  app.use(async (context, proceed) => {
    context.header('cache-control', 'no-store');
    context.header('x-content-type-options', 'nosniff');
    await proceed();
  });

  app.on(['GET', 'POST'], '/callback', (context) => answerCallback(context, manager, authenticate, returnUrl));

  app.use(async (context, proceed) => {
    const user = await authenticate(context.req.raw);
    if (!user) throw new FlowError(401, 'Sign in first.');
    context.set('flows', manager.forUser(user));
    await proceed();
  });

  app.get('/flow_handlers', (context) => context.json(manager.handlers));
  app.get('/flow', async (context) => context.json(await context.var.flows.list()));
  app.post('/flow', async (context) => {
    const body = await readJson(context);
    const [handler, entryId] = [getOwn(body, 'handler'), getOwn(body, 'entry_id') ?? undefined];
    if (typeof handler !== 'string') throw new FlowError(400, '`handler` must be a string.');
    if (entryId !== undefined && typeof entryId !== 'string') throw new FlowError(400, '`entry_id` must be a string.');
    const step = getOwn(body, 'step_id') ?? undefined;
    if (step !== undefined && typeof step !== 'string') throw new FlowError(400, '`step_id` must be a string.');
    const callbackUrl = new URL('callback', context.req.url).href;
    return answer(context, await context.var.flows.start(handler, { entryId, step, callbackUrl }));
  });
  app.get('/flow/:id', async (context) => answer(context, await context.var.flows.get(context.req.param('id'))));
  app.post('/flow/:id', async (context) => {
    const input = await readJson(context);
    const options = { revision: revisionOf(context), clashes: clashesOf(context) };
    return answer(context, await context.var.flows.submit(context.req.param('id'), input, options));
  });
  app.post('/flow/:id/back', async (context) => {
    const { draft, step_id: step, visit } = await readKeys(context);
    const options = { draft, step, visit, revision: revisionOf(context) };
    return answer(context, await context.var.flows.back(context.req.param('id'), options));
  });
  app.post('/flow/:id/draft', async (context) => {
    const { draft, sequence, unread } = await readKeys(context);
    await context.var.flows.draft(context.req.param('id'), draft, { sequence, unread, revision: revisionOf(context) });
    return context.body(null, 204);
  });
  for (const route of ['options', 'check', 'action'] as const) {
    app.post(`/flow/:id/${route}`, async (context) => {
      const call = { revision: revisionOf(context), signal: context.req.raw.signal };
      // The manager checks what the body holds.
      const request = (await readJson(context)) as never;
      return context.json(await context.var.flows[route](context.req.param('id'), request, call));
    });
  }
  app.get('/flow/:id/events', (context) => streamEvents(context, context.var.flows, context.req.param('id')));
  app.delete('/flow/:id', async (context) => {
    await context.var.flows.cancel(context.req.param('id'));
    return context.json({ message: 'The flow is cancelled.' });
  });
  app.get('/entry', async (context) => {
    const { limit, cursor } = context.req.query();
    const { flows } = context.var;
    if (limit === undefined && cursor === undefined) return context.json(await flows.entrySummaries());
    return context.json(
      await flows.entryPage({ limit: limit === undefined ? undefined : Number(limit), cursor: cursor || undefined }),
    );
  });
  app.delete('/entry/:id', async (context) => {
    await context.var.flows.deleteEntry(context.req.param('id'));
    return context.json({ message: 'The entry is deleted.' });
  });

  app.notFound((context) => context.json({ message: 'There is no such route.' }, 404));
  app.onError((error, context) => {
    if (error instanceof FlowError || error instanceof BodyError) {
      const { message, errors, error_details, retryAfter } = error as FlowError;
      if (retryAfter) context.header('retry-after', `${retryAfter}`);
      return context.json({ message, errors, error_details }, error.status as ContentfulStatusCode);
    }
    // The manager reports its own faults, so this one is from `authenticate`.
    console.error(error);
    return context.json({ message: 'Something went wrong on the server.' }, 500);
  });

  return { fetch: async (request, bindings?: object) => app.fetch(withParsedBody(request, bindings)) };
}
