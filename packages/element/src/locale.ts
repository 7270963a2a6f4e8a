import { complain } from './complain.js';

/** The `lang` that an element has or inherits, also from outside a shadow root that it is in. */
function langOf(element: Element): string {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return element.closest('[lang]')?.getAttribute('lang') ?? (host ? langOf(host) : '');
}

/** An element's language as a tag that `Intl` takes. Python writes `de_AT`. */
export function localeOf(element: Element): string {
  const lang = langOf(element);
  try {
    return new Intl.Locale(lang.trim().replaceAll('_', '-') || 'en').toString();
  } catch {
    complain(element, `lang="${lang}" is no language tag, so English is used.`);
    return 'en';
  }
}
