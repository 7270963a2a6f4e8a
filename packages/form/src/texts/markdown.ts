// How a description's Markdown is read, for any renderer.
import { Lexer, type Token, Tokenizer } from 'marked';

/** Sees no blocks of HTML. One that began with `<br>` would take the Markdown of the next lines with it. */
class InlineHtmlTokenizer extends Tokenizer {
  override html(): undefined {
    return undefined;
  }
}

const MAX_NESTING = 100;

function nestsDeeperThan(levels: number, token: Token): boolean {
  const inner: Token[] = ('items' in token ? token.items : 'tokens' in token && token.tokens) || [];
  return levels < 0 || inner.some((each) => nestsDeeperThan(levels - 1, each));
}

const asPlainText = (text: string): Token[] => [
  { type: 'paragraph', raw: text, text, tokens: [{ type: 'text', raw: text, text }] },
];

/**
 * With `breaks`, each line break is kept, as in Home Assistant. A text that nests so deeply that the parser or a
 * renderer would run out of stack is left plain.
 */
export function markdownTokens(source: string, breaks: boolean): Token[] {
  try {
    const tokens = Lexer.lex(source, { gfm: true, breaks, tokenizer: new InlineHtmlTokenizer() });
    return tokens.some((token) => nestsDeeperThan(MAX_NESTING, token)) ? asPlainText(source) : tokens;
  } catch {
    return asPlainText(source);
  }
}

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
