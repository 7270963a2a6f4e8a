import type { ComponentType, ReactNode } from 'react';
import type { FieldState, Live, Texts } from '../../../form/src/internal.js';
import type { LeafProps } from '../widgets/widget.js';

/** What a form in a page has once the code for sources, checks and actions is here. */
export interface ReactLive extends Live {
  SourceBox: ComponentType<LeafProps>;
  /** Says that a field's check or options are on their way. */
  progressOf(state: FieldState): ReactNode;
  /** The button of the action with this name, or those of all that have no place of their own. */
  Buttons: ComponentType<{ name?: string }>;
  /** What a field says below its control, in place of any other note. */
  noteOn(state: FieldState, label: string, texts: Texts): ReactNode;
}
