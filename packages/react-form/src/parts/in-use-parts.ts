import type { ComponentType, KeyboardEvent, ReactNode } from 'react';
import type { FieldState, FormState, InUse, Problem, Texts } from '../../../form/src/internal.js';
import type { LeafProps } from '../widgets/widget.js';

/** What a form in a page has once it is in use. */
export interface ReactInUse extends InUse {
  /** The errors that stand at no field. It also moves the focus when a submit is refused. */
  FormErrors: ComponentType;
  OmitButton: ComponentType<{ state: FieldState; problem: Problem; label: string }>;
  /** Leaves a field once no pointer is down. */
  leaveAfterPointer(field: FieldState): void;
  DateInput: ComponentType<LeafProps & { early: HTMLInputElement | undefined }>;
  adoptDate(early: HTMLInputElement | undefined, props: LeafProps): void;
  /** Focuses the first control in the element with this id, once that is drawn. */
  focusById(form: Element | null, id: string): void;
  noteOnText(field: FieldState, texts: Texts): ReactNode;
  moveRow(store: FormState, form: Element | null, row: FieldState, to: number, buttonId: string): void;
  /** Has widgets hear of what was ticked and picked before hydration. */
  rereadChoices(form: Element | null): void;
  /** Decides what Enter does in a box. */
  onEnter(event: KeyboardEvent, form: HTMLFormElement | null): void;
}
