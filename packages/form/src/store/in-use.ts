// What a form needs only once it is in use. A renderer may fetch it on first focus, or with the first error.
import { parseNumberFor } from '../parsing/any-number.js';
import { defaultNote } from '../texts/default-note.js';
import { errorText } from '../texts/error-texts.js';
import { assign } from './assign.js';
import { carryOver, carryShared } from './carry-over.js';
import { editing } from './editing.js';
import { createFeedback } from './feedback.js';
import type { FieldState } from './field.js';
import { createFileReads } from './file-reads.js';
import { eachVisible } from './find.js';
import type { FormState } from './form-state.js';
import { refillUntouched, resetForm } from './refill.js';
import { createSecondTry } from './second-try.js';
import { notify } from './signal.js';

export function createInUse(form: FormState) {
  form.root.model.editing = editing;
  // What was typed before now may read differently.
  eachVisible(form.root, (field) => field.isEdited && notify(field));
  notify(form.values);
  const feedback = createFeedback(form);
  const fileReads = createFileReads(form.status);
  return {
    ...feedback,
    checkAll: () => fileReads.checkAfter(feedback.checkAll),
    waitForFile: fileReads.add,
    carryOver,
    carryShared,
    defaultNote,
    errorText,
    ...createSecondTry(form),
    parseNumberFor,
    assign: (field: FieldState, value: unknown) => assign(form, field, value),
    reset() {
      fileReads.cancel();
      resetForm(form);
    },
    fillUntouched() {
      refillUntouched(form);
      feedback.refresh();
    },
  };
}

export type InUse = ReturnType<typeof createInUse>;
