import {
  english,
  englishErrors,
  englishFiles,
  englishFlow,
  englishLater,
  englishTerminal,
  type Messages,
} from '../../form/src/internal.js';

/** A terminal has no first load to keep small, so it has all of the built-in catalog at once. */
export const FORM_CATALOG: Messages = {
  ...english,
  ...englishErrors,
  ...englishLater,
  ...englishFiles,
  ...englishTerminal,
};

/** Apart from a form's, where a key such as `busy` is free for a server's own errors. */
export const FLOW_CATALOG: Messages = { ...FORM_CATALOG, ...englishFlow };
