import { fieldsOf, isDict, isFraction } from '../../../core/src/internal.js';
import type { Field } from '../descriptor.js';

export type Demand = [noun: string, test: (value: unknown) => boolean];

const isText = (value: unknown) => typeof value === 'string';
const isTexts = (value: unknown) => Array.isArray(value) && value.every(isText);
const isBoolean = (value: unknown) => typeof value === 'boolean';

const isOptions = (value: unknown) =>
  isDict(value) || (Array.isArray(value) && value.every((each) => !isDict(each) || 'value' in each));

/** Of a selector's config, what is drawn as text or gone through as options. */
const isConfig = (config: unknown) =>
  isDict(config) &&
  [config.label, config.prefix, config.suffix, config.unit_of_measurement].every((text) => !isDict([text].flat()[0])) &&
  isOptions(config.options ?? config.countries ?? config.languages ?? []);

const isSelector = (value: unknown) => isDict(value) && Object.values(value).every((config) => isConfig(config ?? {}));

const isCondition = (value: unknown) => fieldsOf(value as NonNullable<Field['visible']>).every(isText);

function isTest(value: unknown): boolean {
  if (!isDict(value)) return false;
  if ('condition' in value) return Array.isArray(value.conditions) && value.conditions.every(isTest);
  return isTexts(value.at) && Array.isArray(value.is ?? []);
}

const demanding = (keys: string, ...demand: Demand) => keys.split(' ').map((key) => [key, demand] as const);

/** What each known key of a descriptor must hold. */
export const DEMANDS = new Map([
  ...demanding('type pattern patternFlags format id discriminator sameAs', 'a string', isText),
  ...demanding('label help placeholder autocomplete widget unit', 'a string', isText),
  // voluptuous-serialize up to 2.4 names the kind of marker, and not its group.
  ...demanding('exclusive inclusive', 'a string', (value) => isText(value) || isBoolean(value)),
  ...demanding('valueMin valueMax lengthMin lengthMax rowsAtStart', 'a number', Number.isFinite),
  ...demanding('width', 'a number above 0 and at most 1', isFraction),
  ...demanding('required optional allow_none secret expanded', 'a boolean', isBoolean),
  ...demanding('schema items branches afterChecks shared', 'a list', Array.isArray),
  ...demanding('atLeastOne exactlyOne', 'a list of lists', (value) => Array.isArray(value) && value.every(isTexts)),
  ...demanding('messages item key body rest root', 'an object', isDict),
  ...demanding('selector', 'a kind with its config', isSelector),
  ...demanding('options', 'a list of options or an object', isOptions),
  ...demanding('visible', 'a condition', isCondition),
  ...demanding('shownWhen requiredWhen', 'a test', isTest),
  ...demanding(
    'cases',
    'a list of cases',
    (value) => Array.isArray(value) && value.every((each) => isTest(each?.when)),
  ),
]);

/** The key without which a type means nothing. */
export const NEEDS = new Map([
  ['select', 'options'],
  ['multi_select', 'options'],
  ['expandable', 'schema'],
  ['tuple', 'items'],
  ['union', 'branches'],
  ['recursive', 'body'],
]);
