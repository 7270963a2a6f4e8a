// The command's client, and what it says when a request fails.
import { getOwn } from '../../../core/src/internal.js';
import type { FlowClient, FlowResult } from '../../../flow/src/index.js';
import { flowClient } from '../../../form/src/index.js';
import { nameHint, sentences } from '../answers/hints.js';
import type { Request } from './arguments.js';
import { Failure } from './failure.js';

const LOOK_UP_MS = 5000;

const NETWORK_REASONS: Record<string, string | undefined> = {
  ECONNREFUSED: 'Nothing listens there',
  ENOTFOUND: 'The host is not known',
  EAI_AGAIN: 'The host could not be looked up',
  UND_ERR_CONNECT_TIMEOUT: 'It does not answer',
  UND_ERR_HEADERS_TIMEOUT: 'It does not answer',
  ERR_SSL_WRONG_VERSION_NUMBER: 'It does not speak HTTPS',
};

const notApi = (url: string, sign: string) =>
  new Failure('server', `${url} is not a flow API: ${sign}. Give where the API is mounted, which often ends in /api.`);

function unreachable(url: string, error: unknown): Failure {
  const { code = '', message } = Object(Object(error).cause ?? error);
  const trust = /CERT|SIGNATURE/.test(code) ? 'To trust a private authority, set NODE_EXTRA_CA_CERTS' : '';
  return new Failure('server', sentences(`${url} could not be reached`, NETWORK_REASONS[code] ?? message, trust));
}

export function connect(url: string, headers: Record<string, string>): FlowClient {
  async function send(address: string, init: RequestInit): Promise<Response> {
    // A redirect would take the headers and the answers to a server that no one has named.
    const response = await fetch(address, { ...init, redirect: 'manual' }).catch((error) => {
      throw init.signal?.aborted ? error : unreachable(url, error);
    });
    const location = response.headers.get('location');
    if (location && response.status >= 300 && response.status < 400) {
      const advice = 'Give the final address, or if that is a sign-in page, send a login with --header';
      throw new Failure('server', sentences(`${url} redirects to ${location.replace(/[?#].*/s, '')}`, advice));
    }
    return response;
  }

  async function firstStep(request: Promise<FlowResult>): Promise<FlowResult> {
    const result = await request.catch((error) => {
      throw error instanceof SyntaxError ? notApi(url, 'its answer is not JSON') : error;
    });
    if (typeof getOwn(result, 'type') === 'string' && typeof getOwn(result, 'flow_id') === 'string') return result;
    throw notApi(url, 'its answer is not a step');
  }

  const client = flowClient(url, { headers, fetch: send });
  return {
    ...client,
    start: (handler, options) => firstStep(client.start(handler, options)),
    get: (flowId) => firstStep(client.get(flowId)),
  };
}

/** The flows that a server has, if it says. */
async function handlersAt(url: string, headers: Record<string, string>): Promise<string[] | undefined> {
  const init = { headers, redirect: 'manual', signal: AbortSignal.timeout(LOOK_UP_MS) } as const;
  const names = await fetch(`${url}/flow_handlers`, init)
    .then((response) => response.json())
    .catch(() => undefined);
  return Array.isArray(names) && names.every((name) => typeof name === 'string') ? names : undefined;
}

async function notFound(message: string, request: Request, headers: Record<string, string>): Promise<Failure> {
  const { url, handler, entry, flow } = request;
  const handlers = await handlersAt(url, headers);
  if (handlers && !handlers.includes(handler))
    return new Failure('usage', sentences(`There is no flow "${handler}"`, nameHint(handler, handlers, 'There are')));
  if (handlers && entry) return new Failure('usage', `There is no entry ${entry} of "${handler}".`);
  if (handlers && flow) return new Failure('usage', `There is no flow ${flow}. It may have expired.`);
  if (/handler|entry|flow\.?$/i.test(message) && !message.includes('/'))
    return new Failure('server', sentences(`The server refused: ${message}`));
  return notApi(url, 'it has no route /flow');
}

/** Says why a request has failed. Any other error is given back. */
export async function diagnose(
  error: unknown,
  request: Request,
  { headers, hide }: { headers: Record<string, string>; hide(text: string): string },
): Promise<unknown> {
  const { status, message } = Object(error);
  const { url } = request;
  if (error instanceof SyntaxError) return notApi(url, 'its answer is not JSON');
  if (error instanceof RangeError) return new Failure('usage', error.message);
  if (typeof status !== 'number') return error;
  if (status === 404) return notFound(hide(`${message}`), request, headers);
  if (status === 405 || status === 501) return notApi(url, `it answers with HTTP ${status}`);
  const said = message === `HTTP ${status}` ? '' : hide(`${message}`);
  const advice = request.header.length
    ? 'Check the value of --header'
    : `Send a login, as in --header 'Authorization: Bearer \${TOKEN}'`;
  const isAboutLogin = status === 401 || status === 403;
  return new Failure('server', sentences(`${url} answered with HTTP ${status}`, said, isAboutLogin ? advice : ''));
}
