import type { EntrySummary, FlowClient } from '../../../flow/src/index.js';
import type { EntryPage, EntryPageOptions, FlowSummary, FlowType, WireErrors } from '../../../flow/src/internal.js';
import { watchFlow } from './events.js';

type HeaderValues = Record<string, string>;

export interface FlowClientOptions {
  /** Sent with every request. A function is asked each time, so that a token can be renewed. */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
  /** Replaces the global `fetch`, for instance to send cookies to another origin. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
}

export interface HttpFlowClient extends FlowClient {
  readonly name: string;
  watch: NonNullable<FlowClient['watch']>;
  options: NonNullable<FlowClient['options']>;
  check: NonNullable<FlowClient['check']>;
  action: NonNullable<FlowClient['action']>;
  draft: NonNullable<FlowClient['draft']>;
  /** The caller's open flows. */
  list(): Promise<FlowSummary[]>;
  entries(): Promise<EntrySummary[]>;
  /** A server that has no pages gives all entries as one. */
  entryPage(options?: EntryPageOptions): Promise<EntryPage>;
  deleteEntry(entryId: string): Promise<void>;
}

/** A browser finishes a request after its page has gone only if all such bodies together are within 64 KiB. */
const MAX_KEEPALIVE_BYTES = 30_000;

/** Where Home Assistant has each kind of flow, below the base of its config flows. Repairs are elsewhere. */
const ROUTES: Partial<Record<FlowType, string>> = {
  config_flow: '',
  options_flow: '/options',
  config_subentries_flow: '/subentries',
};

function flowTypeAt(base: string): FlowType | undefined {
  if (base.endsWith('/options')) return 'options_flow';
  if (base.endsWith('/subentries')) return 'config_subentries_flow';
  return base.endsWith('/config_entries') ? 'config_flow' : undefined;
}

/** A client for the flow API at a base URL: ours, or any with Home Assistant's four flow routes. */
export function flowClient(
  baseUrl: string,
  { headers = {}, fetch: send = (url, init) => fetch(url, init) }: FlowClientOptions = {},
): HttpFlowClient {
  const base = baseUrl.replace(/\/$/, '');
  const flowType = flowTypeAt(base);

  async function request(
    method: string,
    path: string,
    { body, revision, ...init }: { body?: unknown; revision?: number; signal?: AbortSignal; keepalive?: boolean } = {},
  ) {
    const response = await send(base + path, {
      method,
      ...init,
      body: JSON.stringify(body),
      headers: {
        ...(typeof headers === 'function' ? await headers() : headers),
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...(revision !== undefined && { 'if-match': `"${revision}"` }),
      },
    });
    if (response.ok) return response;
    const refusal = (await response.json().catch(() => null)) as (WireErrors & { message?: string }) | null;
    const { message = `HTTP ${response.status}`, errors, error_details } = refusal ?? {};
    throw Object.assign(new Error(message), { status: response.status, errors, error_details });
  }

  const json = async <Answer>(...args: Parameters<typeof request>) => (await (await request(...args)).json()) as Answer;
  const flow = (id: string) => `/flow/${encodeURIComponent(id)}`;

  return {
    name: base,
    flowType,
    forFlowType(type) {
      const route = ROUTES[type];
      const configBase = base.replace(/\/(options|subentries)$/, '');
      return route === undefined ? undefined : flowClient(configBase + route, { headers, fetch: send });
    },
    start: (handler, { entryId, step } = {}) =>
      json('POST', '/flow', { body: { handler, entry_id: entryId, step_id: step } }),
    get: (id) => json('GET', flow(id)),
    submit(id, input, { revision, clashes } = {}) {
      const query = clashes === undefined ? '' : `?clashes=${clashes}`;
      return json('POST', flow(id) + query, { body: input === undefined ? {} : input, revision });
    },
    back: (id, { revision, draft, step, visit } = {}) =>
      json('POST', `${flow(id)}/back`, { body: { draft, step_id: step, visit }, revision }),
    async draft(id, draft, { revision, sequence, unread } = {}) {
      const body = { draft, sequence, unread };
      const keepalive = new Blob([JSON.stringify(body)]).size <= MAX_KEEPALIVE_BYTES;
      await request('POST', `${flow(id)}/draft`, { body, revision, keepalive });
    },
    cancel: async (id) => void (await request('DELETE', flow(id))),
    options: (id, body, call) => json('POST', `${flow(id)}/options`, { ...call, body }),
    check: (id, body, call) => json('POST', `${flow(id)}/check`, { ...call, body }),
    action: (id, body, call) => json('POST', `${flow(id)}/action`, { ...call, body }),
    watch: (id, stop) =>
      watchFlow(
        {
          events: (signal) => request('GET', `${flow(id)}/events`, { signal }),
          get: (signal) => json('GET', flow(id), { signal }),
        },
        stop,
      ),
    list: () => json('GET', '/flow'),
    entries: () => json('GET', '/entry'),
    async entryPage({ limit = 100, cursor } = {}) {
      const query = new URLSearchParams({ limit: `${limit}`, ...(cursor && { cursor }) });
      const page = await json<EntryPage | EntrySummary[]>('GET', `/entry?${query}`);
      return Array.isArray(page) ? { entries: page } : page;
    },
    deleteEntry: async (id) => void (await request('DELETE', `/entry/${encodeURIComponent(id)}`)),
  };
}
