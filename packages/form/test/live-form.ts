// A form whose server answers only when the test says so.
import { serialize } from 'fieldwright/serialize';
import { vi } from 'vitest';
import { createLive } from '../src/live/live.js';
import { transportOf } from '../src/live/local-transport.js';
import { createFormStore } from '../src/store/form-store.js';
import { createInUse } from '../src/store/in-use.js';
import { fieldAt, keysOf } from '../src/store/paths.js';
import { setValueAt } from '../src/store/set-value.js';
import { widgetPicker } from '../src/store/widget-rules.js';

/** Lets time pass, by default enough for any pause in typing. */
export const wait = (ms = 400) => vi.advanceTimersByTimeAsync(ms);

/** With `functions`, the form has those as its own. Otherwise each request is put in `calls`. */
export async function openLive(schema, { initial, suggested, actions, functions, hasSchema } = {}) {
  const calls = [];
  const ask = (kind) => (request, signal) =>
    new Promise((resolve, reject) => {
      const then = (settle) => (value) => {
        settle(value);
        return wait(1);
      };
      calls.push({ kind, ...JSON.parse(JSON.stringify(request)), signal, answer: then(resolve), fail: then(reject) });
    });
  const remote = { options: ask('options'), check: ask('check'), action: ask('action'), actions };
  const onSubmit = vi.fn();
  const store = createFormStore({
    fields: serialize(schema, { suggested }),
    initial,
    idPrefix: 'form',
    pick: widgetPicker({}, { live: remote }),
    handlers: { current: { onSubmit, schema: hasSchema ? schema : undefined, ...(functions ?? { live: remote }) } },
    load: async () => ({ default: createInUse }),
  });
  await Promise.all([store.prepare(), import('../src/live/answer-locally.js')]);
  const live = createLive(store, () => transportOf(store));
  store.gate = live.beforeSubmit;
  live.start();
  await wait(5);
  const field = (path) => fieldAt(store.root, keysOf(path))[0];
  return {
    ...{ store, live, calls, onSubmit, field },
    offer: (path) => field(path).live.source,
    set: (path, value) => setValueAt(store, keysOf(path), value),
    pages: () => calls.filter(({ kind, values }) => kind === 'options' && !values),
    lookups: () => calls.filter(({ values }) => values),
  };
}

export const page = (values, cursor) => ({ options: values.map((value) => [value, `Label of ${value}`]), cursor });
