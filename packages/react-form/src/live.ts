// Sources, checks and actions. It is fetched only by a form that has any.
import { createLive, notify, transportOf } from '../../form/src/internal.js';
import { Buttons } from './live/buttons.js';
import { noteOn, progressOf } from './live/field-notes.js';
import type { ReactLive } from './live/parts.js';
import { SourceBox } from './live/source-box.js';
import { keepingCaret } from './parts/caret.js';
import type { Store } from './parts/context.js';
import { boxAids } from './parts/use-text-box.js';

/** Sets them going for a form, if they are not yet. */
export function start(store: Store): ReactLive {
  boxAids.keepingCaret = keepingCaret;
  store.live ??= { ...createLive(store, () => transportOf(store)), SourceBox, Buttons, progressOf, noteOn };
  store.live.start();
  notify(store.status);
  return store.live;
}
