import { builtInRules, type WidgetKey } from '../../../form/src/internal.js';
import { leafWidgets } from '../widgets/table.js';
import type { LeafProps, Widget, WidgetProps, Widgets } from '../widgets/widget.js';
import type { Controls } from './controls.js';

function drawnWith(controls: Partial<Controls>, BuiltIn: Widget<LeafProps>, key: WidgetKey): Widget {
  const { layout, isBox } = BuiltIn;
  return Object.assign((props: WidgetProps) => <BuiltIn {...props} controls={controls} />, builtInRules[key], {
    layout,
    isBox,
  });
}

/** All built-in widgets for single values, drawn with these controls. Call it once, outside a component. */
export const createWidgets = (controls: Partial<Controls>): Widgets =>
  Object.fromEntries(
    Object.entries(leafWidgets).map(([key, widget]) => [key, drawnWith(controls, widget, key as WidgetKey)]),
  );
