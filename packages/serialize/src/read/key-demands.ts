import { fieldsOf, isDict, isFraction } from '../../../core/src/internal.js';
import type { Field } from '../descriptor.js';

/** What a key must hold. `parts` is there where that is made of further descriptors. */
export type Demand = [noun: string, test: (value: unknown) => boolean, parts?: 'one' | 'list' | 'fields'];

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

const TEXT: Demand = ['a string', isText];
// voluptuous-serialize up to 2.4 names the kind of marker, and not its group.
const GROUP: Demand = ['a string', (value) => isText(value) || isBoolean(value)];
const NUMBER: Demand = ['a number', Number.isFinite];
const BOOLEAN: Demand = ['a boolean', isBoolean];
const LIST: Demand = ['a list', Array.isArray];
const NAME_LISTS: Demand = ['a list of lists', (value) => Array.isArray(value) && value.every(isTexts)];
const DESCRIPTOR: Demand = ['an object', isDict, 'one'];
const DESCRIPTORS: Demand = ['a list', Array.isArray, 'list'];
const TEST: Demand = ['a test', isTest];

/** What each known key of a descriptor must hold. */
const DEMANDS_BY_KEY: Record<string, Demand> = {
  type: TEXT,
  pattern: TEXT,
  patternFlags: TEXT,
  format: TEXT,
  id: TEXT,
  discriminator: TEXT,
  sameAs: TEXT,
  label: TEXT,
  help: TEXT,
  placeholder: TEXT,
  autocomplete: TEXT,
  widget: TEXT,
  unit: TEXT,
  source: TEXT,
  check: TEXT,
  exclusive: GROUP,
  inclusive: GROUP,
  valueMin: NUMBER,
  valueMax: NUMBER,
  lengthMin: NUMBER,
  lengthMax: NUMBER,
  rowsAtStart: NUMBER,
  required: BOOLEAN,
  optional: BOOLEAN,
  allow_none: BOOLEAN,
  secret: BOOLEAN,
  expanded: BOOLEAN,
  afterChecks: LIST,
  shared: LIST,
  dependsOn: LIST,
  atLeastOne: NAME_LISTS,
  exactlyOne: NAME_LISTS,
  item: DESCRIPTOR,
  key: DESCRIPTOR,
  body: DESCRIPTOR,
  rest: DESCRIPTOR,
  root: DESCRIPTOR,
  items: DESCRIPTORS,
  branches: DESCRIPTORS,
  shownWhen: TEST,
  requiredWhen: TEST,
  width: ['a number above 0 and at most 1', isFraction],
  schema: ['a list', Array.isArray, 'fields'],
  messages: ['an object', isDict],
  selector: ['a kind with its config', isSelector],
  options: ['a list of options or an object', isOptions],
  visible: ['a condition', isCondition],
  cases: ['a list of cases', (value) => Array.isArray(value) && value.every((each) => isTest(each?.when)), 'list'],
};

export const DEMANDS = new Map(Object.entries(DEMANDS_BY_KEY));

/** The key without which a type means nothing. */
export const NEEDS = new Map([
  ['select', 'options'],
  ['multi_select', 'options'],
  ['expandable', 'schema'],
  ['tuple', 'items'],
  ['union', 'branches'],
  ['recursive', 'body'],
]);
