export type HeaderValues = Record<string, string>;

/** The server has answered, but not with what was asked for. */
export class BadAnswer extends Error {
  constructor(
    readonly response: Response,
    problem = `answered ${response.status}`,
  ) {
    super(`${response.url} ${problem}.`);
  }
}

/** Undefined where the body is not JSON. A body that breaks off throws, as any lost connection does. */
export async function jsonOf(response: Response): Promise<unknown> {
  const text = await response.text();
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function request(url: string, headers: HeaderValues = {}, body?: unknown): Promise<Response> {
  const all = new Headers(headers);
  if (!all.has('accept')) all.set('accept', 'application/json');
  if (body === undefined) return fetch(url, { headers: all });
  all.set('content-type', 'application/json');
  return fetch(url, { method: 'POST', headers: all, body: JSON.stringify(body) });
}

export async function fetchJson(url: string, headers?: HeaderValues): Promise<unknown> {
  const response = await request(url, headers);
  if (!response.ok) throw new BadAnswer(response);
  const json = await jsonOf(response);
  if (json === undefined) throw new BadAnswer(response, 'did not answer with JSON');
  return json;
}
