// What a result says of the wizard around its step: stages, a review's answers and a draft. Types only.
import type { Path } from '../../core/src/index.js';
import type { Descriptor, Field, OptionValue } from '../../serialize/src/index.js';

/** An earlier step that Back can reach. `visit` tells the rounds of a loop apart, and holds for one revision. */
export interface WayBack {
  step_id: string;
  visit: number;
}

export interface FinishedStage {
  stage: string;
  /** Where a click on it leads, if Back is allowed that far. */
  back?: WayBack;
}

/** The keys of a descriptor that name a field and spell its value. Of its options, only the chosen ones. */
export type Outline = Descriptor & Partial<Field>;

/** What one field was answered with. A row of a record has its `key`. */
export type FieldAnswer = { field: Outline; key?: string } & (
  | { kind: 'value'; value: unknown; cut?: true }
  | { kind: 'secret' }
  | { kind: 'file'; name: string }
  | { kind: 'choices'; values: OptionValue[]; more: number }
  | { kind: 'fields'; parts: FieldAnswer[] }
  | { kind: 'rows'; parts: FieldAnswer[]; more: number }
  | { kind: 'branch'; index: number; part?: FieldAnswer | undefined }
);

/** What one form or menu was answered with. */
export type StepAnswer = {
  step_id: string;
  description_placeholders?: Record<string, string> | undefined;
  /** Where its Edit button leads, if Back is allowed that far. */
  back?: WayBack;
} & ({ type: 'form'; answer?: FieldAnswer | undefined } | { type: 'menu'; choice: string; label?: string | undefined });

/** What a control holds and cannot read as a value, such as half a number. Only a form knows what its keys mean. */
export interface UnreadText {
  path: Path;
  [key: string]: unknown;
}

export interface DraftOptions {
  revision?: number | undefined;
  /** Of two drafts for one step, that with the higher number stays, whichever arrives last. */
  sequence?: number | undefined;
  unread?: readonly UnreadText[] | undefined;
}

export interface BackOptions {
  revision?: number | undefined;
  /** What was typed into the step that is left. */
  draft?: unknown;
  /** The earlier step to go to. The default is the one before. */
  step?: string | undefined;
  /** Which visit of that step, as a result names it. The default is the latest. */
  visit?: number | undefined;
}
