// Reads what a source gives, and searches and pages it.
import { firstRules, isDict, isJsonScalar, itemNodes, type Node } from '../../../core/src/internal.js';
import type { OptionValue } from '../descriptor.js';
import { readOptions } from '../read/options.js';
import { BadRequest } from './bad-request.js';
import type { Choices } from './functions.js';
import type { OptionsPage } from './wire.js';

export const PAGE_SIZE = 100;

export type Options = OptionsPage['options'];

/** Gives a value in the type of its field. */
export type Fit = (value: OptionValue) => OptionValue;

const asNumber: Fit = (value) => (typeof value === 'string' && `${Number(value)}` === value ? Number(value) : value);
const asText: Fit = (value) => (typeof value === 'number' ? `${value}` : value);
const asItIs: Fit = (value) => value;

/** The keys of `{ value: label }` are texts even where they stand for numbers, and so are some drivers' ids. */
export function fitFor(nodes: readonly Node[]): Fit {
  const rules = firstRules(nodes).flatMap((rule) => (rule.kind === 'list' ? firstRules(itemNodes([rule], 0)) : rule));
  const kinds = rules.map(({ kind }) => kind).filter((kind) => kind !== 'literal');
  if (!kinds.length) return asItIs;
  if (kinds.every((kind) => kind === 'number' || kind === 'integer' || kind === 'port')) return asNumber;
  return kinds.every((kind) => kind === 'string') ? asText : asItIs;
}

const isMisshapen = (option: unknown) => option === undefined || (isDict(option) && option.value === undefined);

/** The options of the source of this name as pairs, each value once. */
export function readChoices(choices: Choices, name: string, fit: Fit): Options {
  const listed = choices instanceof Map || choices instanceof Set ? [...choices] : choices;
  if (Array.isArray(listed) ? listed.some(isMisshapen) : !isDict(listed) || !Object.values(listed).every(isJsonScalar))
    throw new TypeError(`The source "${name}" must give a list of values or of pairs, a Map or { value: label }.`);
  const labels = new Map<OptionValue, string>();
  for (const [given, label] of readOptions(listed)) {
    if (!isJsonScalar(given))
      throw new TypeError(`The source "${name}" gave a value that is no text, number or boolean.`);
    const value = fit(given);
    if (!labels.has(value)) labels.set(value, label);
  }
  return [...labels];
}

/** Letters that a person types without their stroke or as two, and that Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' };

const folded = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\p{Cf}]/gu, '')
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);

/** The options whose label or value has each word of the query. One that is the query itself comes first. */
export function matching(options: Options, query: string): Options {
  const wanted = folded(query).trim();
  if (!wanted) return options;
  const words = wanted.split(/\s+/);
  const exact: Options = [];
  const others: Options = [];
  for (const option of options) {
    const [value, label] = option;
    const texts = [label, ...(typeof value === 'string' && value !== label ? [value] : [])].map(folded);
    if (texts.includes(wanted)) exact.push(option);
    else if (words.every((word) => texts.some((text) => text.includes(word)))) others.push(option);
  }
  return exact.concat(others);
}

/** Where a page starts: after so many of the options that the source gives for its own cursor. */
export interface Position {
  skip: number;
  cursor?: string | undefined;
}

/** A source's own cursor goes out as it is, wherever that says all. */
export function writePosition({ skip, cursor }: Position): string {
  if (cursor === undefined) return `~${skip}`;
  return skip || cursor.startsWith('~') ? `~${skip}~${cursor}` : cursor;
}

export function readPosition(text: string | undefined): Position {
  if (!text?.startsWith('~')) return { skip: 0, cursor: text || undefined };
  const [, skip, cursor] = /^~(\d{1,9})(?:~(.*))?$/s.exec(text) ?? [];
  if (!skip) throw new BadRequest(400, '`cursor` must be that of the page before.');
  return { skip: Number(skip), cursor };
}

/** One page of the options. `following` is the source's cursor for what comes after all of them. */
export function pageOf(options: Options, { skip, cursor }: Position, following?: string): OptionsPage {
  const end = skip + PAGE_SIZE;
  const page = { options: options.slice(skip, end) };
  if (options.length > end) return { ...page, cursor: writePosition({ skip: end, cursor }) };
  return following ? { ...page, cursor: writePosition({ skip: 0, cursor: following }) } : page;
}
