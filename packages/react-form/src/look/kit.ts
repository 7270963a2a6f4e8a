import type { ComponentType } from 'react';
import type { Widgets } from '../widgets/widget.js';
import type { Components } from './components.js';
import type { FrameProps } from './frame-props.js';

/** A design system: spread it on `<SchemaForm>` or `<ConfigFlow>`. */
export interface Kit {
  /** Adds to the widget table, or overrides its rows. */
  widgets: Widgets;
  /** Replaces the label, help and error around every control. */
  frame: ComponentType<FrameProps>;
  /** Replaces all that is neither a control nor its frame. */
  components: Components;
}

export interface AppearanceProps {
  widgets?: Kit['widgets'] | undefined;
  frame?: Kit['frame'] | undefined;
  components?: Kit['components'] | undefined;
  className?: string | undefined;
}

/** The defaults, with what is given in their place. */
export const withOverrides = <Defaults extends object>(defaults: Defaults, given: object | undefined): Defaults => ({
  ...defaults,
  ...Object.fromEntries(Object.entries(given ?? {}).filter(([, component]) => component)),
});
