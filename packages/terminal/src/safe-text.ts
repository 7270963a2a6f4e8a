// Text from a server, a file or a schema must not be able to move the cursor, recolour or reorder what is shown.

/** C0 and C1 controls, and the marks that embed, override or isolate a direction. */
const UNSAFE = /(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** The marks around a value in a right-to-left text. Few terminals know them, so they are left out. */
const VALUE_ISOLATES = /[\u2068\u2069]/g;

/** A text that is safe to print, with its line ends. A control character is shown as �, so that it is not hidden. */
export const safeText = (text: string): string =>
  text
    .replace(/\r\n|[\r\u2028\u2029]/g, '\n')
    .replaceAll('\t', ' ')
    .replace(VALUE_ISOLATES, '')
    .replace(UNSAFE, '\ufffd');

/** The same in one line, so that it cannot pass for a line of ours. */
export const safeLine = (text: string): string => safeText(text).replace(/\n+/g, ' ');
