import { readFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

const DEFAULT = /(--fw-[\w-]+): ([^;]+);/g;

/**
 * The stylesheet, for a shadow root. Its first rule gives each variable its default, which would hide a value that
 * the page has set. So the host keeps the page's value under another name, and that goes ahead of the default.
 */
export function shadowStyles() {
  const css = readFileSync('packages/react-form/src/styles.css', 'utf8');
  const end = css.indexOf('}');
  const defaults = css.slice(0, end);
  const kept = [...defaults.matchAll(DEFAULT)].map(([, name]) => `${name}-of-page: var(${name});`);
  const whole = `
    :host { display: block; ${kept.join(' ')} }
    :host([hidden]) { display: none; }
    ${defaults.replace(DEFAULT, '$1: var($1-of-page, $2);')}${css.slice(end)}`;
  return transformSync(whole, { loader: 'css', minify: true, charset: 'utf8' }).code;
}
