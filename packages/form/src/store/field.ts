import type { Dict, Params } from '../../../core/src/internal.js';
import type { Descriptor, Field } from '../../../serialize/src/index.js';
import type { Bodies, Option } from '../../../serialize/src/internal.js';
import type { LiveField } from '../live/state.js';
import { notify, type Signal } from './signal.js';

/** On a branch: asks the schema itself about a value. Under a symbol, so that equal schemas give equal descriptors. */
export const REFUSES: unique symbol = Symbol();

/** A field's descriptor, or that of a row or branch, which has no name. */
export type AnyField = Descriptor & Partial<Field> & { [REFUSES]?: (value: unknown) => boolean };

/** Why a value is refused: a code for the catalog, or a finished message. */
export interface Problem {
  code?: string;
  params?: Params;
  message?: string;
  /** The keys inside the field that it is about, where those have no field of their own. */
  path?: readonly (string | number)[];
}

/** What a field holds: nothing, only its defaults, or something that a person or the server put there. */
export const EMPTY = 0;
export const DEFAULTS = 1;
export const CONTENT = 2;

export interface Reading {
  value: unknown;
  fill: number;
  /** A required field in it has no value. */
  isIncomplete?: boolean | undefined;
  /** A required field in it has a value only because its control cannot be empty, as an unticked box. */
  isImplied?: boolean | undefined;
  /** Some of it is as it was saved. */
  isSaved?: boolean | undefined;
}

/** How a widget that holds other fields makes, reads and finds them. */
export interface Structure {
  /** Whether an initial value has the right shape. One that has not goes to the JSON control, which keeps it. */
  fits(value: unknown, field: FieldState): boolean;
  create(field: FieldState, initial: unknown): FieldState[];
  read(field: FieldState, parts: Reading[]): Reading;
}

/** The part of a widget that needs no React. */
export interface WidgetRules {
  /** What is submitted for a control with nothing in it, where leaving the key out would mean something else. */
  empty?: (field: AnyField) => unknown;
  structure?: Structure;
  /** Its control holds what is typed, so a keystroke needs no render unless the field becomes empty or stops being so. */
  holdsText?: boolean;
}

/** The rules that matter only once something has been edited, and that a page may therefore fetch later. */
export interface Editing {
  redescribed(section: FieldState, field: FieldState, described: AnyField): FieldState;
  /** What a text that a person has typed stands for. */
  tidied(field: FieldState, text: string): unknown;
}

/** What the fields of one form share. */
export interface FormModel {
  bodies: Bodies;
  /** The key in the widget table, and the widget, for a descriptor. */
  pick(descriptor: AnyField): [key: string, rules: WidgetRules];
  /** A field has been made that holds a stored secret with `dependsOn`. */
  hasGuardedSecret?: boolean;
  nextId(): string;
  /** What is submitted for a stored secret that was cleared. */
  cleared: null | undefined;
  /** The fields that are being made are those that the form opens with. */
  isOpening: boolean;
  /** The fields that are being made hold what they are given, and nothing that a server suggests. */
  ignoresSuggestions?: boolean;
  /** It was opened on saved values, and not to make new ones. */
  hasSaved: boolean;
  /** Those were given by the page, and not suggested by a server. */
  hasInitial?: boolean;
  editing?: Editing;
  /** Follows the conditions around a field again when fetching `editing` has ended. It is gone once that has happened. */
  holdCase?: ((field: FieldState) => undefined) | undefined;
  /** It has too many fields to show at once. */
  isLarge: boolean;
}

/** What a field started with. */
interface Start {
  /** It was prefilled with something other than its own default. */
  hadValue: boolean;
  /** It, or a field in it, holds a saved value: one that is no one's default. */
  isSaved: boolean;
  /** The saved value, where it came in one piece. */
  saved: unknown;
  /** The form opened with it and had no value for it, so whatever it holds untouched is the form's own idea. */
  isOffered: boolean;
  /** It was prefilled with `null`, which it submits while it is left alone, whatever defaults it shows. */
  keepsNull: boolean;
  /** It was prefilled with '', which it submits while it is left alone. */
  keepsEmptyText: boolean;
  /** No tag has picked its branch for a saved value, so that branch's controls and defaults may not go with the value. */
  isGuessed?: boolean;
  /** The server holds a secret for it, and `keep` is what to submit to leave that alone. */
  readonly stored: { keep: unknown } | undefined;
}

/** What conditions have made of a field. */
interface Standing {
  isHidden?: boolean;
  /** No condition has hidden it all along. */
  wasShown?: boolean;
  isRequiredNow?: boolean;
  /** What an optional box submits unticked, where a condition waits for it to be false. */
  unticked?: Reading | undefined;
  /** An error names it, so it is shown though it would be hidden. */
  isRevealed?: boolean;
  /** An error names it, so it can be changed though it is read-only. */
  isUnlocked?: boolean;
}

/** The state of one field. It is changed in place, and `notify` tells its subscribers. */
export interface FieldState extends Start, Standing, Signal {
  readonly id: string;
  readonly model: FormModel;
  /** The descriptor as it was given, and as it is drawn. */
  described: AnyField;
  descriptor: AnyField;
  parent: FieldState | undefined;
  widget: string;
  rules: WidgetRules;
  /** The fields inside that are in use. */
  children: FieldState[];
  /** A union's branches that have been shown, so that each keeps what was typed. */
  branches?: (FieldState | undefined)[] | undefined;
  /** A section's fields of other cases, by their descriptors, so that each keeps what was typed. */
  former?: Map<AnyField, FieldState>;
  /** A section's keys that have no control, and are submitted as they came. */
  unseen?: Dict | undefined;
  value: unknown;
  /** What the person typed, in the widget's own form. */
  draft?: unknown;
  /** The widget could not read the draft. */
  problem?: Problem | undefined;
  error?: Problem | undefined;
  serverError?: Problem | undefined;
  isCleared?: boolean;
  isNull?: boolean;
  /** The person has taken its key out, which emptying its control would not do. */
  isOmitted?: boolean;
  isEdited: boolean;
  /** It, or a field in it, is edited. */
  hasEdits: boolean;
  /** Its errors may be shown. */
  isTouched?: boolean;
  /** A section is unfolded, or folded, by the person or for them. */
  isOpen?: boolean | undefined;
  isFilteredOut?: boolean;
  live?: (LiveField & { problem: Problem | undefined }) | undefined;
  named?: { texts: unknown; options: Option[] } | undefined;
}

/** Sets one of a field's flags, and tells its subscribers if that is news. Returns whether it was. */
export function setFlag(
  field: FieldState,
  flag: 'isHidden' | 'isRequiredNow' | 'isRevealed' | 'isUnlocked' | 'isFilteredOut',
  isOn: boolean,
): boolean {
  if (!!field[flag] === isOn) return false;
  field[flag] = isOn;
  notify(field);
  return true;
}

/** The error that a field shows. */
export const problemOf = ({ error, serverError, live }: FieldState): Problem | undefined =>
  live?.problem ?? error ?? serverError;

export const isBlank = ({ value, problem }: FieldState): boolean => value === undefined && !problem;

/** A row, a tuple's item and a branch must have a value; a key must where it says so. */
export const isRequired = ({ name, required, removed }: AnyField): boolean =>
  name === undefined || (!!required && !removed);

export const mustBeGiven = (field: FieldState): boolean => isRequired(field.descriptor) || !!field.isRequiredNow;

/** A field and those around it, from the inside out. */
export const lineOf = (field: FieldState | undefined): FieldState[] => (field ? [field, ...lineOf(field.parent)] : []);

export const childNamed = ({ children }: FieldState, name: unknown): FieldState | undefined =>
  name === undefined ? undefined : children.find((child) => child.descriptor.name === `${name}`);
