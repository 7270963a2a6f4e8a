import { createFlowManager } from 'fieldwright/flow';
import { onTestFinished, vi } from 'vitest';
import { openStore } from '../../../testing/open-store.js';

/** Runs flows on the store at a location until the test ends. `wrap` may stand between the manager and that store. */
export async function deploy(location, definitions, { wrap = (store) => store, key, ...options } = {}) {
  const store = await openStore(location, { key });
  const [onError, onEntry] = [vi.fn(), vi.fn()];
  const manager = createFlowManager({
    flows: definitions,
    store: wrap(store),
    onError,
    onEntry,
    callbackUrl: 'https://app.example/callback',
    ...options,
  });
  onTestFinished(() => manager.close().then(store.close));
  return { manager, store, onError, onEntry, flows: manager.forUser('a') };
}

/** Starts a flow as a browser's tab does, which sends each form as it was shown, but for what is typed. */
export async function openTab(flows, handler, options) {
  const tab = {
    result: await flows.start(handler, options),
    shown: () =>
      Object.fromEntries(
        tab.result.data_schema
          .map(({ name, description }) => [name, description?.suggested_value])
          .filter(([, value]) => value !== undefined),
      ),
    async send(...answers) {
      for (const typed of answers) {
        const { flow_id, revision } = tab.result;
        tab.result = await flows.submit(flow_id, { ...tab.shown(), ...typed }, { revision });
      }
      return tab.result;
    },
  };
  return tab;
}
