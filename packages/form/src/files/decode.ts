import type { Taken } from './taken.js';

/** Control characters, but for white space, the escape of a terminal and the end mark of DOS. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells a binary file from text
const CONTROL = /[\x00-\x08\x0e-\x19\x1c-\x1f]/;

const UTF_16 = ['utf-16le', 'utf-16be'];

/** The text without its byte-order mark, if the bytes are text in this encoding. */
function textIn(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return CONTROL.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

function markedEncoding([first, second]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

const asciiIn = (text: string) => text.replace(/[^\t\n\r -~]+/g, '').length;

/** Almost any bytes decode as UTF-16. Real text has no unassigned characters, and has spaces or a fair share of ASCII. */
const isLikelyText = (text: string) =>
  !/[\p{Cn}\p{Co}]/u.test(text) && (/[ \n]/.test(text) || asciiIn(text) * 4 >= text.length);

function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const readings = UTF_16.flatMap((encoding) => textIn(encoding, bytes) ?? []).filter(isLikelyText);
  return readings.sort((a, b) => asciiIn(b) - asciiIn(a))[0];
}

/** An ASN.1 sequence whose length is stated as that of the file, or as open. */
function isDer(bytes: Uint8Array): boolean {
  const [tag, form = 0] = bytes;
  const digits = bytes.subarray(2, 2 + Math.max(0, form - 0x80));
  const length = form < 0x80 ? form : digits.reduce((sum, digit) => sum * 256 + digit, 0);
  return tag === 0x30 && (form === 0x80 || 2 + digits.length + length === bytes.length);
}

function whyNotText(bytes: Uint8Array): string {
  if (isDer(bytes)) return 'file_der';
  const isUtf32 = ['255,254,0,0', '0,0,254,255'].includes(bytes.subarray(0, 4).join());
  const hasControls = bytes.some((byte) => byte < 0x20 && CONTROL.test(String.fromCharCode(byte)));
  return hasControls && !isUtf32 && !markedEncoding(bytes) ? 'file_binary' : 'file_encoding';
}

/** The text of a file in UTF-8 or UTF-16, with its own line ends. A code page is refused, since it can only be guessed. */
export function decodeFile(bytes: Uint8Array): Taken {
  const marked = markedEncoding(bytes);
  const text = marked ? textIn(marked, bytes) : (textIn('utf-8', bytes) ?? unmarkedUtf16(bytes));
  if (text === undefined) return { error: { code: whyNotText(bytes) } };
  return text.trim() ? { value: text } : { error: { code: 'file_empty' } };
}
