import {
  createFormStore,
  createInUse,
  createLive,
  type FormStore,
  type Handlers,
  type Live,
  type Texts,
  transportOf,
  widgetPicker,
} from '../../../form/src/internal.js';
import type { Descriptor, Field } from '../../../serialize/src/index.js';
import type { Screen } from '../screen/screen.js';

/** A form that is being asked. */
export interface OpenForm {
  screen: Screen;
  store: FormStore;
  live: Live;
  /** As they are now. A refusal may bring other placeholders. */
  texts(): Texts;
}

interface Parts extends Pick<OpenForm, 'screen' | 'texts'> {
  fields: readonly Field[] | Descriptor;
  initial?: unknown;
  handlers: Handlers;
}

/** Opens a form for the length of some work. */
export async function withForm<Result>(parts: Parts, work: (form: OpenForm) => Promise<Result>): Promise<Result> {
  const { screen, texts, fields, initial, handlers } = parts;
  const store = createFormStore({
    fields,
    initial,
    idPrefix: 'field',
    pick: widgetPicker(undefined, handlers),
    handlers: { current: handlers },
    load: async () => ({ default: createInUse }),
  });
  await store.prepare();
  const live = createLive(store, () => transportOf(store));
  store.gate = live.beforeSubmit;
  live.start();
  try {
    return await work({ screen, store, live, texts });
  } finally {
    live.stop();
  }
}
