import { Lexer, type MarkedToken, type Token } from 'marked';
import { createElement, Fragment, type ReactNode } from 'react';
import { interpolate, type Placeholders } from './texts.js';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };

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
 * values cannot be markup. Raw HTML and unsafe links stay as they were written, and images are not fetched.
 */
export function renderMarkdown(source: string, placeholders: Placeholders | null | undefined): ReactNode {
  const fill = (text: string) => interpolate(text, placeholders);
  const renderAll = (tokens: Token[] = []): ReactNode =>
    createElement(Fragment, null, ...(tokens as MarkedToken[]).map(render));

  function render(token: MarkedToken): ReactNode {
    const tag = TAGS[token.type];
    if (tag && 'tokens' in token) return createElement(tag, null, renderAll(token.tokens));
    switch (token.type) {
      case 'space':
      case 'def':
        return null;
      case 'text':
        return token.tokens
          ? renderAll(token.tokens)
          : fill(token.raw.replace(/&(amp|lt|gt|quot|apos|nbsp);/g, (_, name) => `${ENTITIES[name]}`));
      case 'escape':
        return token.text;
      case 'br':
        return <br />;
      case 'codespan':
        return <code>{fill(token.text)}</code>;
      case 'code':
        return <pre>{fill(token.text)}</pre>;
      case 'list':
        return createElement(token.ordered ? 'ol' : 'ul', { start: token.start || undefined }, renderAll(token.items));
      // A real heading would break the outline of the page around the form.
      case 'heading':
        return createElement('p', null, <strong>{renderAll(token.tokens)}</strong>);
      case 'link':
      case 'image': {
        const href = fill(token.href);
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

  return renderAll(Lexer.lex(source));
}
