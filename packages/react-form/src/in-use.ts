// What a form needs only once it is in use. It is fetched on first focus, or with the first error.
import { createInUse, type FormState } from '../../form/src/internal.js';
import { afterPointer } from './in-use/after-pointer.js';
import { adoptDate, DateInput } from './in-use/date-input.js';
import { onEnter } from './in-use/enter-key.js';
import { focusById } from './in-use/focus.js';
import { FormErrors } from './in-use/form-errors.js';
import { moveRow } from './in-use/move-row.js';
import { noteOnText } from './in-use/note-on-text.js';
import { OmitButton } from './in-use/omit-button.js';
import { rereadChoices } from './in-use/reread-choices.js';
import { shieldName } from './in-use/shield-name.js';
import { keepingCaret } from './parts/caret.js';
import type { ReactInUse } from './parts/in-use-parts.js';
import { boxAids } from './parts/use-text-box.js';

export default (form: FormState): ReactInUse => {
  boxAids.keepingCaret = keepingCaret;
  boxAids.shieldName = shieldName;
  const inUse = createInUse(form);
  return {
    ...inUse,
    FormErrors,
    OmitButton,
    leaveAfterPointer: (field) => afterPointer(() => inUse.leave(field)),
    DateInput,
    adoptDate,
    focusById,
    moveRow,
    noteOnText,
    onEnter: (event, element) => onEnter(event, element, form.root),
    rereadChoices,
  };
};
