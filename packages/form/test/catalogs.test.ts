import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { createTexts } from '../src/texts/texts.js';

const files = readdirSync('packages/form/src/messages');
const load = async (file) => Object.values(await import(`../src/messages/${file.slice(0, -3)}.ts`))[0];
const english = Object.assign({}, ...(await Promise.all(files.filter((file) => /^en\b/.test(file)).map(load))));
const tags = files.flatMap((file) => /^(?!en)([a-z]{2,3})\.ts$/.exec(file)?.[1] ?? []);
const catalogs = { en: english };
for (const tag of tags) catalogs[tag] = await load(`${tag}.ts`);

const namesIn = (text) => [...new Set(text.match(/\{[^}]*\}|[{}]/g))].sort().join(' ');
const COUNTS = Array.from({ length: 201 }, (_, count) => count);

function faultsOfEntry(entry, original, rules) {
  const names = namesIn(original.other ?? original);
  const categories = rules.resolvedOptions().pluralCategories.toSorted();
  if (typeof entry === 'string') {
    if (typeof original !== 'string' && categories.length > 1) return ['has no plural forms'];
    return entry && namesIn(entry) === names ? [] : [`should have the placeholders "${names}"`];
  }
  if (!names.includes('{count}')) return ['has plural forms, but no count'];
  if (`${Object.keys(entry).sort()}` !== `${categories}`) return [`should have the forms ${categories}`];
  // A form that stands for one number alone may say that number in words.
  const isOneNumber = (form) => COUNTS.filter((count) => rules.select(count) === form).length === 1;
  return categories
    .filter((form) => !entry[form] || namesIn(entry[form] + (isOneNumber(form) ? '{count}' : '')) !== names)
    .map((form) => `should have the placeholders "${names}" in ${form}`);
}

function faultsOf(catalog, tag) {
  const rules = new Intl.PluralRules(tag);
  return Object.keys({ ...english, ...catalog }).flatMap((key) => {
    if (!(key in english)) return `${key} is not in English`;
    if (catalog[key] === undefined) return `${key} is missing`;
    return faultsOfEntry(catalog[key], english[key], rules).map((fault) => `${key} ${fault}`);
  });
}

test.each(Object.keys(catalogs))('%s has the keys and placeholders of English, and its own plural forms', (tag) =>
  expect(faultsOf(catalogs[tag], tag)).toEqual([]),
);

test.each([
  [{ next: undefined }, 'next is missing'],
  [{ onward: 'x' }, 'onward is not in English'],
  [{ range: '{min} {maxi}' }, 'range should have the placeholders "{max} {min}"'],
  [{ matches: '{count}' }, 'matches has no plural forms'],
  [{ matches: { one: '{count}', other: '{count}' } }, 'matches should have the forms many,one,other'],
  [{ matches: { ...catalogs.fr.matches, one: 'un' } }, 'matches should have the placeholders "{count}" in one'],
  [{ next: catalogs.fr.matches }, 'next has plural forms, but no count'],
])('a catalog with %j is found out', (change, fault) =>
  expect(faultsOf({ ...catalogs.fr, ...change }, 'fr')).toEqual([fault]),
);

test('every catalog is an entry point, and the reverse', () => {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const exported = Object.keys(exports).flatMap((name) => /^\.\/react\/([a-z]{2})$/.exec(name)?.[1] ?? []);
  expect(exported.sort()).toEqual(tags.toSorted());
});

test.each(tags)('%s is bundled with nothing else', async (tag) => {
  const entry = `packages/react-form/src/${tag}.ts`;
  const { metafile } = await build({ entryPoints: [entry], bundle: true, format: 'esm', write: false, metafile: true });
  const [{ inputs, exports }] = Object.values(metafile.outputs);
  const bundled = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
  expect(exports).toEqual([tag]);
  expect(bundled.filter((file) => !new RegExp(`/messages/${tag}\\b`).test(file))).toEqual([]);
});

describe('in Arabic', () => {
  const texts = createTexts({ locale: 'ar-u-nu-latn', messages: catalogs.ar, placeholders: { path: '/var/log/' } });

  test.each([
    [0, 'لا توجد نتائج'],
    [1, 'نتيجة واحدة'],
    [2, 'نتيجتان'],
    [103, '\u2068103\u2069 نتائج'],
    [11, '\u206811\u2069 نتيجةً'],
    [100, '\u2068100\u2069 نتيجة'],
  ])('%i has its own plural form', (count, text) => expect(texts.message('matches', { count })).toBe(text));

  test('a value is isolated, in the catalog and in strings, but not in a text that runs left to right', () => {
    expect(texts.message('created', { title: 'C++' })).toBe('تم حفظ \u2068C++\u2069.');
    expect(texts.fill('المجلد {path}')).toBe('المجلد \u2068/var/log/\u2069');
    expect(texts.fill('Folder {path}')).toBe('Folder /var/log/');
  });
});
