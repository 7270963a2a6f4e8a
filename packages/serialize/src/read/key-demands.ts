import { fieldsOf, isDict, isFraction } from '../../../core/src/internal.js';
import type { Field } from '../descriptor.js';

/** Whether a value is what a key must hold. Each has its words in `malformed.ts`. */
export type Demand = (value: unknown) => boolean;

export const isText = (value: unknown) => typeof value === 'string';
export const isTexts = (value: unknown) => Array.isArray(value) && value.every(isText);
export const isBoolean = (value: unknown) => typeof value === 'boolean';

export const isOptions = (value: unknown) =>
  isDict(value) || (Array.isArray(value) && value.every((each) => !isDict(each) || 'value' in each));

/** Of a selector's config, what is drawn as text, is a bound, or is gone through as options. */
const isConfig = (config: unknown) =>
  isDict(config) &&
  [config.label, config.prefix, config.suffix, config.unit_of_measurement, config.min, config.max]
    .flat(Infinity)
    .every((text) => !isDict(text)) &&
  isOptions(config.options ?? config.countries ?? config.languages ?? []);

export const isSelector = (value: unknown) =>
  isDict(value) && Object.values(value).every((config) => isConfig(config ?? {}));

export const isCondition = (value: unknown) => fieldsOf(value as NonNullable<Field['visible']>).every(isText);

export function isTest(value: unknown): boolean {
  if (!isDict(value)) return false;
  if ('condition' in value) return Array.isArray(value.conditions) && value.conditions.every(isTest);
  return isTexts(value.at) && Array.isArray(value.is ?? []);
}

export const isCases = (value: unknown) => Array.isArray(value) && value.every((each) => isTest(each?.when));

/** What each key that a form is drawn by must hold. */
const DEMANDS_BY_KEY: Record<string, Demand> = {
  type: isText,
  pattern: isText,
  patternFlags: isText,
  format: isText,
  id: isText,
  discriminator: isText,
  label: isText,
  help: isText,
  placeholder: isText,
  autocomplete: isText,
  widget: isText,
  unit: isText,
  source: isText,
  check: isText,
  valueMin: Number.isFinite,
  valueMax: Number.isFinite,
  lengthMin: Number.isFinite,
  lengthMax: Number.isFinite,
  rowsAtStart: Number.isFinite,
  fixedRows: Number.isInteger,
  required: isBoolean,
  allow_none: isBoolean,
  secret: isBoolean,
  expanded: isBoolean,
  afterChecks: Array.isArray,
  shared: Array.isArray,
  refuses: Array.isArray,
  dependsOn: Array.isArray,
  item: isDict,
  key: isDict,
  body: isDict,
  rest: isDict,
  root: isDict,
  not: isDict,
  items: Array.isArray,
  branches: Array.isArray,
  shownWhen: isTest,
  requiredWhen: isTest,
  width: isFraction,
  schema: Array.isArray,
  selector: isSelector,
  options: isOptions,
  visible: isCondition,
  cases: isCases,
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
