import type { MarkedToken, Token, Tokens } from 'marked';
import { createElement, Fragment, type ReactNode } from 'react';
import {
  decodeEntities,
  fillIn,
  interpolate,
  isBreakTag,
  markdownTokens,
  type Placeholders,
} from '../../../form/src/internal.js';
import { characterOf } from './entities.js';

const TAGS: Record<string, string> = {
  paragraph: 'p',
  strong: 'strong',
  em: 'em',
  del: 'del',
  blockquote: 'blockquote',
  list_item: 'li',
};

function isSafeLink(href: string): boolean {
  try {
    return /^(https?|mailto):$/.test(new URL(href, 'https://base.invalid').protocol);
  } catch {
    return false;
  }
}

/**
 * Turns Markdown into elements, never into HTML text. Placeholders are filled in after parsing, so that their
 * values cannot be markup. Raw HTML other than `<br>` and unsafe links stay as they were written, and images are
 * not fetched. Each line break is kept, as in Home Assistant.
 */
export function renderMarkdown(
  source: string,
  placeholders: Placeholders | null | undefined,
  breaks = true,
): ReactNode {
  const fill = (text: string) => interpolate(text, placeholders);
  const fillLiteral = (text: string) => fillIn(text, placeholders);
  const renderAll = (tokens: Token[] = []): ReactNode =>
    createElement(Fragment, null, ...(tokens as MarkedToken[]).map(render));

  const renderRow = (cells: Tokens.TableCell[]) => createElement('tr', null, ...cells.map(renderCell));

  function renderCell({ header, align, tokens }: Tokens.TableCell): ReactNode {
    return createElement(header ? 'th' : 'td', { style: { textAlign: align ?? undefined } }, renderAll(tokens));
  }

  function render(token: MarkedToken): ReactNode {
    const tag = TAGS[token.type];
    if (tag && 'tokens' in token) return createElement(tag, null, renderAll(token.tokens));
    switch (token.type) {
      case 'space':
      case 'def':
        return null;
      case 'text':
        return token.tokens ? renderAll(token.tokens) : decodeEntities(token.raw, fill, characterOf);
      case 'escape':
        return token.text;
      case 'br':
        return <br />;
      case 'html':
        return isBreakTag(token.raw) ? <br /> : fill(token.raw);
      case 'table':
        return (
          <table>
            <thead>{renderRow(token.header)}</thead>
            {createElement('tbody', null, ...token.rows.map(renderRow))}
          </table>
        );
      case 'codespan':
        return <code>{fillLiteral(token.text)}</code>;
      case 'code':
        return <pre>{fillLiteral(token.text)}</pre>;
      case 'list':
        return createElement(token.ordered ? 'ol' : 'ul', { start: token.start || undefined }, renderAll(token.items));
      // A real heading would break the outline of the page around the form.
      case 'heading':
        return createElement('p', null, <strong>{renderAll(token.tokens)}</strong>);
      case 'link':
      case 'image': {
        const href = decodeEntities(token.href, fillLiteral, characterOf);
        if (!isSafeLink(href)) break;
        return (
          <a href={href} target="_blank" rel="noopener noreferrer">
            {token.text ? renderAll(token.tokens) : href}
          </a>
        );
      }
    }
    return fill(token.raw);
  }

  return renderAll(markdownTokens(source, breaks));
}
