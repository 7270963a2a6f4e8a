// A stored secret is not sent to another host: it holds only while what it depends on is as the form opened with it.
import { isEqual } from '../../../core/src/internal.js';
import { createField } from '../store/create.js';
import type { FieldState } from '../store/field.js';
import { read } from '../store/read.js';
import { guardsOf } from './request-input.js';

function hasChanged(field: FieldState): boolean {
  if (!field.hasEdits) return false;
  const opened = createField(field.model, field.parent, field.described, field.saved);
  return !isEqual(read(opened).value, read(field).value);
}

export function createSecretWatch(field: FieldState, onChange: () => void) {
  let changed: FieldState[] = [];
  let wasCleared = false;

  return {
    /** The dependencies that are why it must be typed again. */
    changed: () => changed,

    /** Called after each change in the form. */
    follow(): void {
      const before = changed;
      changed = guardsOf(field).filter(hasChanged);
      if (changed.length && !before.length) wasCleared = !!field.isCleared;
      if (changed.length || before.length) field.isCleared = changed.length > 0 || wasCleared;
      if (changed.length !== before.length || changed.some((each) => !before.includes(each))) onChange();
    },
  };
}
