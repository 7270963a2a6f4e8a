import type { MarkedToken, Token, Tokens } from 'marked';
import { decodeEntities, isBreakTag, markdownTokens, type Texts } from '../../form/src/internal.js';

/** An entity with a name that is not a common one stays as it is written. */
function characterOf(entity: string): string {
  const code = Number(entity.slice(2, -1).replace(/^x/i, '0x'));
  return entity.startsWith('&#') && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}

const indented = (start: string, text: string) => start + text.replaceAll('\n', `\n${' '.repeat(start.length)}`);

/**
 * Markdown as plain text, with each link's address after its words. Placeholders are filled in after parsing, so that
 * their values cannot be markup. The result is not yet safe to print.
 */
export function plainText(source: string | undefined, { fill }: Texts, breaks = true): string | undefined {
  const inline = (tokens: Token[] = []) => (tokens as MarkedToken[]).map(textOf).join('');
  const blocks = (tokens: Token[], gap: string) => (tokens as MarkedToken[]).map(textOf).filter(Boolean).join(gap);
  const rowOf = (cells: Tokens.TableCell[]) => cells.map(({ tokens }) => inline(tokens)).join(' | ');

  function textOf(token: MarkedToken): string {
    switch (token.type) {
      case 'space':
      case 'def':
        return '';
      case 'paragraph':
      case 'heading':
      case 'strong':
      case 'em':
        return inline(token.tokens);
      case 'text':
        return token.tokens ? inline(token.tokens) : decodeEntities(token.raw.replaceAll('\n', ' '), fill, characterOf);
      case 'escape':
        return token.text;
      case 'br':
        return '\n';
      case 'html':
        return isBreakTag(token.raw) ? '\n' : fill(token.raw);
      case 'codespan':
        return fill(token.text);
      case 'code':
        return indented('  ', fill(token.text));
      case 'blockquote':
        return indented('> ', blocks(token.tokens, '\n'));
      case 'table':
        return [token.header, ...token.rows].map(rowOf).join('\n');
      case 'list':
        return token.items
          .map(({ tokens }, at) =>
            indented(token.ordered ? `${Number(token.start) + at}. ` : '• ', blocks(tokens, '\n')),
          )
          .join('\n');
      case 'link':
      case 'image': {
        const [words, address] = [inline(token.tokens), decodeEntities(token.href, fill, characterOf)];
        return words && words !== address && `mailto:${words}` !== address ? `${words} <${address}>` : words || address;
      }
      default:
        return fill(token.raw);
    }
  }

  return source && blocks(markdownTokens(source, breaks), '\n\n');
}
