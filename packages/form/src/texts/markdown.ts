// How a description's Markdown is read, for any renderer.
import { Lexer, type Token, Tokenizer } from 'marked';

/** Sees no blocks of HTML. One that began with `<br>` would take the Markdown of the next lines with it. */
class InlineHtmlTokenizer extends Tokenizer {
  override html(): undefined {
    return undefined;
  }
}

/** With `breaks`, each line break is kept, as in Home Assistant. */
export const markdownTokens = (source: string, breaks: boolean): Token[] =>
  Lexer.lex(source, { gfm: true, breaks, tokenizer: new InlineHtmlTokenizer() });

export const isBreakTag = (html: string): boolean => /^<\/?br\s*\/?>$/i.test(html);

const ENTITY = /(&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]*);)/i;

/** These need no parser, so they are also read where there is none. */
const COMMON: Record<string, string> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&apos;': "'",
  '&nbsp;': '\u00a0',
};

/** Decodes entities and gives the text between them to `fill`, so that neither reads what the other has made. */
export const decodeEntities = (
  text: string,
  fill: (between: string) => string,
  characterOf: (entity: string) => string,
): string =>
  text
    .split(ENTITY)
    .map((part) => (ENTITY.test(part) ? (COMMON[part] ?? characterOf(part)) : fill(part)))
    .join('');
