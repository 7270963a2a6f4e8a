// What a form asks of the functions that its schema names, and what it is answered. Types only.
import type { Path, ValidationError } from '../../../core/src/index.js';
import type { OptionValue } from '../descriptor.js';

export type Placeholders = Record<string, string>;

export interface WireErrors {
  /** A text or a key of strings.json for each field; `base` is the step as a whole. */
  errors?: Record<string, string | string[]> | null;
  /** The same errors with their whole paths, where those say more. */
  error_details?: ValidationError[];
}

export interface ActionDescriptor {
  name: string;
  /** The keys that it reads. Without this, it wants the whole form. */
  needs?: string[];
}

/** Asks about one field. `input` is the form's input so far. */
export interface FieldRequest {
  path: Path;
  input: unknown;
}

export interface OptionsRequest extends FieldRequest {
  query?: string | undefined;
  /** From the page before. */
  cursor?: string | undefined;
  /** Asks for those of these values that are on offer, in place of a search. They too are answered 100 at a time. */
  values?: readonly OptionValue[] | undefined;
}

export interface OptionsPage {
  options: [value: OptionValue, label: string][];
  /** There are more. */
  cursor?: string;
}

export interface ActionRequest {
  name: string;
  input: unknown;
}

export interface ActionAnswer extends WireErrors {
  /** A text, or a key of strings.json. */
  message?: string;
  /** For the form's fields, by name. */
  values?: Record<string, unknown>;
  description_placeholders?: Placeholders;
}
