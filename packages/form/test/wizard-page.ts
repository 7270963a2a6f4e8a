// A page with a wizard on it, with no browser: the session, its form and its texts, over the HTTP API.
import { flowClient } from 'fieldwright/flow/client';
import { vi } from 'vitest';
import {
  createSession,
  createTexts,
  english,
  englishFlow,
  restoreUnread,
  reviewOf,
  stagesOf,
  subscribe,
  unsentIn,
} from '../src/internal.js';
import { createFormStore } from '../src/store/form-store.js';
import { createInUse } from '../src/store/in-use.js';
import { fieldAt } from '../src/store/paths.js';

const asText = (lines, indent = '') =>
  lines.flatMap(({ label, text, lines }) => [`${indent}${label}: ${text}`.trimEnd(), ...asText(lines, `${indent}  `)]);

/** `through` stands between the page and the server. Opening a page with the `storage` of another is a reload. */
export async function openPage(served, { through, storage = new Map(), ...textOptions } = {}) {
  const requests = [];
  function fetch(url, init) {
    requests.push({ ...init, route: `${init.method} ${url.split(served.id)[1]}`.trim() });
    const send = () => served.backend(new Request(url, init));
    return through ? through(requests.at(-1), send) : send();
  }
  const options = { client: flowClient('http://localhost/api', { fetch }), handler: 'backup', flowId: served.id };
  const session = createSession(
    { current: options },
    { read: (key) => storage.get(key), write: (key, bookmark) => storage.set(key, bookmark) },
  );
  session.mount();
  await vi.waitUntil(() => session.result, { timeout: 5000, interval: 20 });
  const textsOf = ({ step_id, description_placeholders }) =>
    createTexts(
      { ...textOptions, step: step_id, placeholders: description_placeholders },
      { ...english, ...englishFlow },
    );

  return {
    session,
    storage,
    requests,
    drafts: () => requests.filter(({ route }) => route === 'POST /draft'),
    stages: () => stagesOf(session.result, textsOf(session.result)),
    review: () => reviewOf(session.result.answers, textsOf).map((step) => ({ ...step, lines: asText(step.lines) })),
    /** Draws the current step's form. */
    async form() {
      const { data_schema, draft } = session.result;
      const store = createFormStore({
        fields: data_schema,
        idPrefix: 'form',
        handlers: { current: { onSubmit: session.submit } },
        load: async () => ({ default: createInUse }),
      });
      await store.prepare();
      subscribe(store.values, () => store.root.hasEdits && session.drafts.note(unsentIn(store)));
      restoreUnread(store, draft?.unread ?? []);
      const field = (path) =>
        fieldAt(
          store.root,
          path.split('.').map((key) => (/^\d+$/.test(key) ? Number(key) : key)),
        )[0];
      return {
        field,
        submit: store.submit,
        type: (path, value, more) => store.change(field(path), { value, ...more }),
      };
    },
  };
}
