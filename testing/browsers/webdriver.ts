import type { Driver, Key } from './driver.js';

/** The characters by which the WebDriver standard names keys. */
const KEYS: Record<Key, string> = {
  Tab: '\uE004',
  Enter: '\uE006',
  ArrowRight: '\uE014',
};

async function send<Value>(method: 'GET' | 'POST' | 'DELETE', url: string, body?: object): Promise<Value> {
  const response = await fetch(url, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver refused ${method} ${url}: ${value.error}: ${value.message}`);
  return value;
}

/** Opens a session on a W3C WebDriver server. */
export async function openSession(server: string, capabilities: object): Promise<Driver> {
  const { sessionId } = await send<{ sessionId: string }>('POST', `${server}/session`, {
    capabilities: { alwaysMatch: capabilities },
  });
  const session = `${server}/session/${sessionId}`;
  const post = <Value>(command: string, body = {}) => send<Value>('POST', `${session}/${command}`, body);
  const evaluate = <Value>(expression: string) =>
    post<Value>('execute/sync', { script: `return (${expression});`, args: [] });

  function strike(keys: string[]) {
    const actions = keys.flatMap((value) => [
      { type: 'keyDown', value },
      { type: 'keyUp', value },
    ]);
    return post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }

  return {
    visit: (url) => post('url', { url }),
    reload: () => post('refresh'),
    async resize({ width, height }) {
      const bars = await evaluate<{ x: number; y: number }>(
        '{ x: outerWidth - innerWidth, y: outerHeight - innerHeight }',
      );
      // With no window manager, the window that has the focus is the one under the pointer, which rests mid-screen.
      const x = Math.round(((await evaluate<number>('screen.width')) - width) / 2);
      await post('window/rect', { x, y: 0, width: width + bars.x, height: height + bars.y });
    },
    evaluate,
    click({ x, y }) {
      const actions = [
        { type: 'pointerMove', x, y },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      return post('actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
    },
    type: (text) => strike([...text]),
    press: (key) => strike([KEYS[key]]),
    screenshot: async () => Buffer.from(await send<string>('GET', `${session}/screenshot`), 'base64'),
    close: () => send('DELETE', session),
  };
}
