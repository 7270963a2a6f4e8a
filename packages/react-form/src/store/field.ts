import type { Params } from '../../../core/src/engine/node.js';
import type { Descriptor, Field } from '../../../serialize/src/descriptor.js';
import type { Option } from '../../../serialize/src/read/options.js';

/** A field's descriptor, or that of a row or branch, which has no name. */
export type AnyField = Descriptor & Partial<Field>;

/** Why a value is refused: a code for the catalog, or a finished message. */
export interface Problem {
  code?: string;
  params?: Params;
  message?: string;
}

/** What a field holds: nothing, only its defaults, or something that a person or the server put there. */
export const EMPTY = 0;
export const DEFAULTS = 1;
export const CONTENT = 2;

export interface Reading {
  value: unknown;
  fill: number;
  /** A required field in it has no value. */
  isIncomplete?: boolean;
}

/** How a widget that holds other fields makes, reads and finds them. */
export interface Structure {
  /** Whether an initial value has the right shape. One that has not goes to the JSON control, which keeps it. */
  fits(value: unknown, field: FieldState): boolean;
  create(field: FieldState, initial: unknown): FieldState[];
  read(field: FieldState, parts: Reading[]): Reading;
  /** The field that the first keys of an error's path name, and how many keys that took. */
  find(field: FieldState, path: readonly (string | number)[], problem: Problem): [FieldState | undefined, number];
}

/** The part of a widget that needs no React. */
export interface WidgetRules {
  /** What is submitted for a control with nothing in it, where leaving the key out would mean something else. */
  empty?: (field: AnyField) => unknown;
  structure?: Structure;
  /** Its control holds what is typed, so a keystroke needs no render unless the field becomes empty or stops being so. */
  holdsText?: boolean;
}

/** What the fields of one form share. */
export interface FormModel {
  bodies: ReadonlyMap<unknown, Descriptor>;
  /** The key in the widget table, and the widget, for a descriptor. */
  pick(descriptor: AnyField): [key: string, rules: WidgetRules];
  nextId(): string;
  /** What is submitted for a stored secret that was cleared. */
  cleared: null | undefined;
}

/** The state of one field. It is changed in place, and `notify` tells its subscribers. */
export interface FieldState {
  readonly id: string;
  readonly model: FormModel;
  readonly descriptor: AnyField;
  parent: FieldState | undefined;
  widget: string;
  rules: WidgetRules;
  /** The fields inside that are in use. */
  children: FieldState[];
  /** A union's branches that have been shown, so that each keeps what was typed. */
  branches?: (FieldState | undefined)[];
  value: unknown;
  /** What the person typed, in the widget's own form. */
  draft?: unknown;
  /** The widget could not read the draft. */
  problem?: Problem | undefined;
  error?: Problem | undefined;
  serverError?: Problem | undefined;
  /** It was prefilled with something other than its default. */
  readonly hadValue: boolean;
  /** The server holds a secret for it, and `keep` is what to submit to leave that alone. */
  readonly stored: { keep: unknown } | undefined;
  isCleared?: boolean;
  isNull?: boolean;
  isHidden?: boolean;
  isEdited?: boolean;
  /** Its errors may be shown. */
  isTouched?: boolean;
  named?: { texts: unknown; options: Option[] };
  version: number;
  listener?: (() => void) | undefined;
}

export function notify(field: Pick<FieldState, 'version' | 'listener'>): void {
  field.version++;
  field.listener?.();
}

export const isBlank = ({ value, problem }: FieldState): boolean => value === undefined && !problem;

/** A row, a tuple's item and a branch must have a value; a key must where it says so. */
export const isRequired = ({ name, required, removed }: AnyField): boolean =>
  name === undefined || (!!required && !removed);
