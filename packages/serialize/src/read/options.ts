import type { Descriptor, OptionValue } from '../descriptor.js';

export type Option = readonly [value: OptionValue, label: string];

type Labelled = { value: OptionValue; label?: string };
type Spelling = OptionValue | OptionValue[] | Labelled;

function pairOf(option: Spelling): (OptionValue | undefined)[] {
  if (Array.isArray(option)) return option;
  return typeof option === 'object' && option ? [option.value, option.label] : [option];
}

function readOption(option: Spelling): Option {
  const [value = null, label = value] = pairOf(option);
  return [value, typeof label === 'object' ? JSON.stringify(label) : `${label}`];
}

/** Reads options in any of their spellings: pairs, plain values, `{ value, label }` objects or one object. */
export const readOptions = (options: unknown): Option[] =>
  (Array.isArray(options) ? options : Object.entries(options ?? {})).map(readOption);

export interface SelectorConfig {
  type?: string;
  autocomplete?: string;
  multiline?: boolean;
  multiple?: boolean;
  prefix?: string;
  suffix?: string;
  min?: number;
  max?: number;
  step?: number | 'any';
  mode?: string;
  unit_of_measurement?: string;
  options?: unknown;
  custom_value?: boolean;
  sort?: boolean;
  no_sort?: boolean;
  translation_key?: string;
  countries?: string[];
  languages?: string[];
  enable_day?: boolean;
  enable_millisecond?: boolean;
  allow_negative?: boolean;
  value?: OptionValue;
  label?: string;
  radius?: boolean;
  read_only?: boolean;
}

const NO_SELECTOR = ['', {}] as const;

/** The kind and the config of a descriptor's selector; `''` and `{}` where it has none. */
export function readSelector({ selector }: Descriptor): readonly [kind: string, config: SelectorConfig] {
  for (const kind in selector) return [kind, selector[kind] ?? {}];
  return NO_SELECTOR;
}
