// A `description` is plain text, in which many authors write some Markdown. Globs and paths must not be taken for that.

const CODE = /(?<ticks>`+)[^`][\s\S]*?\k<ticks>|<(?<tag>code|tt)>[\s\S]{0,2000}?<\/\k<tag>>|^ {4}.*/;
const TAG_OR_ADDRESS = /<[^<>\s][^<>]*>|https?:\/\/\S+/;
const BULLET = /^ *\* /;
/** Marks that stand around whole words. */
const EMPHASIS = /(?<![^\s(])(?<stars>\*{1,3})[^\s*/.][^*\n]{0,500}(?<![\s/])\k<stars>(?![^\s,;:!?).]|\.\S)/;
const MARK = /(\*|__|\\(?=[!-/:-@[-`{-~]))/;

const TOKEN = new RegExp([CODE, TAG_OR_ADDRESS, BULLET, EMPHASIS, MARK].map(({ source }) => source).join('|'), 'gm');

/** Escapes the asterisks, double underscores and backslashes that Markdown would swallow. */
export function withLiteralMarks(text: string): string {
  if (!/\*[^*]*\*|__|\\/.test(text)) return text;
  return text.replace(TOKEN, (whole, _ticks, _tag, _stars, mark?: string) => mark?.replace(/./g, '\\$&') ?? whole);
}
