import { type ComponentType, useContext } from 'react';
import { builtInRules, englishLater, type WidgetKey } from '../../../form/src/internal.js';
import { FormContext } from '../parts/context.js';
import { leafWidgets } from '../widgets/table.js';
import type { LeafProps, Widget, WidgetProps, Widgets } from '../widgets/widget.js';
import type { Controls, SelectProps } from './controls.js';

function drawnWith(controls: Partial<Controls>, BuiltIn: Widget<LeafProps>, key: WidgetKey): Widget {
  const { layout, isBox } = BuiltIn;
  return Object.assign((props: WidgetProps) => <BuiltIn {...props} controls={controls} />, builtInRules[key], {
    layout,
    isBox,
  });
}

/** Only a kit's menu needs the name, and a kit's widget may stand outside a form. */
const withBlankName = (Select: ComponentType<SelectProps>) => (props: SelectProps) => {
  const name = useContext(FormContext)?.texts.message('no_choice', {}, englishLater);
  return <Select {...props} blankName={name ?? englishLater.no_choice} />;
};

/** All built-in widgets for single values, drawn with these controls. Call it once, outside a component. */
export function createWidgets(given: Partial<Controls>): Widgets {
  const controls = given.Select ? { ...given, Select: withBlankName(given.Select) } : given;
  return Object.fromEntries(
    Object.entries(leafWidgets).map(([key, widget]) => [key, drawnWith(controls, widget, key as WidgetKey)]),
  );
}
