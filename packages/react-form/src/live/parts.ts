import type { ComponentType, ReactNode } from 'react';
import type { FieldState, Live, Offer, Texts } from '../../../form/src/internal.js';
import type { LeafProps } from '../widgets/widget.js';

export interface SourceBoxProps extends LeafProps {
  state: FieldState;
  offer: Offer;
}

/** What a form in a page has once the code for sources, checks and actions is here. */
export interface ReactLive extends Live {
  SourceBox: ComponentType<SourceBoxProps>;
  /** Says that a field's check or options are on their way. */
  Progress: ComponentType<{ state: FieldState }>;
  /** The button of the action with this name, or those of all that have no place of their own. */
  Buttons: ComponentType<{ name?: string }>;
  /** What a field says below its control, in place of any other note. */
  noteOn(state: FieldState, label: string, texts: Texts): ReactNode;
}
