import type { Box } from '../parts/caret.js';

/**
 * After an edit React 19 empties an input's name and writes it again, which only a radio button needs. Chromium then
 * indexes all the names and ids in the form anew, at a cost that grows with the form. So until the event has been
 * handled, those writes go to a plain property.
 */
export function shieldName(box: Box): void {
  const before = box.name;
  Object.defineProperty(box, 'name', { value: before, writable: true, configurable: true });
  queueMicrotask(() => {
    const written = box.name;
    Reflect.deleteProperty(box, 'name');
    // The edit may have led to a render that gave the box another name.
    if (written && written !== before) box.name = written;
  });
}
