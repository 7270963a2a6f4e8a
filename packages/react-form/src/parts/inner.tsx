import { useState } from 'react';
import { bareFrame } from '../look/frame-props.js';
import type { Widget, WidgetProps } from '../widgets/widget.js';
import { useForm } from './context.js';

interface InnerProps extends Pick<WidgetProps, 'value' | 'onChange' | 'label' | 'readOnly'> {
  /** Its `type` is the row of the widget table. */
  field: WidgetProps['field'];
  options?: WidgetProps['options'];
  control: Partial<WidgetProps['control']> & { id: string };
  /** Where the owner does not keep it, it is kept here. */
  draft?: unknown;
  /** It gets a frame that shows its label. */
  isLabelled?: boolean;
}

/** A control that stands inside another. It comes from the widget table, so that it looks like the rest of its kind. */
export function Inner({ isLabelled, options = [], onChange, ...props }: InnerProps) {
  const { widgets, texts, Frame } = useForm();
  const [typed, setTyped] = useState<{ value: unknown; draft: unknown }>();
  const Control = (widgets[`${props.field.type}`] ?? widgets.unknown) as Widget;
  const control = (
    <Control
      draft={typed?.value === props.value ? typed?.draft : undefined}
      {...props}
      control={props.control as WidgetProps['control']}
      options={options}
      locale={texts.locale}
      onChange={(value, more) => {
        setTyped({ value, draft: more?.draft });
        onChange(value, more);
      }}
    />
  );
  if (!isLabelled) return control;
  return (
    <Frame {...bareFrame(props.control.id, props.label)} layout={Control.layout ?? 'block'} isBox={Control.isBox}>
      {control}
    </Frame>
  );
}
