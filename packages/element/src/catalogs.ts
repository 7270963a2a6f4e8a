import type { Messages } from '../../form/src/internal.js';

/** Names both the global that each catalog's script adds itself to, and the event that says so. */
export const CATALOGS = 'fieldwright-catalogs';

type Catalogs = Record<string, Messages>;

const loaded = (): Catalogs => Reflect.get(globalThis, Symbol.for(CATALOGS)) ?? {};

/** All that a catalog's script does. It may run before or after the script of the elements. */
export function addCatalog(tag: string, messages: Messages): void {
  Reflect.set(globalThis, Symbol.for(CATALOGS), { ...loaded(), [tag]: messages });
  globalThis.dispatchEvent?.(new Event(CATALOGS));
}

/** `de` serves `de-AT`, and a catalog in simplified Chinese serves `zh-CN` but not `zh-TW`. */
function writtenLanguageOf(tag: string): string {
  const { language, script } = new Intl.Locale(tag).maximize();
  return `${language}-${script}`;
}

export function catalogFor(locale: string): Messages | undefined {
  const catalogs = loaded();
  const wanted = writtenLanguageOf(locale);
  return catalogs[locale] ?? Object.entries(catalogs).find(([tag]) => writtenLanguageOf(tag) === wanted)?.[1];
}
