import { bareFrame } from '../look/frame-props.js';
import type { BuiltInProps, Widget, WidgetProps } from '../widgets/widget.js';
import { useForm } from './context.js';

/** The box that makes a field `null`. It comes from the widget table, so that it looks like the rest of its kind. */
export function NullSwitch({ state, label, readOnly }: Pick<BuiltInProps, 'state' | 'label' | 'readOnly'>) {
  const { store, texts, widgets, Frame, components } = useForm();
  const Box = (widgets.boolean ?? widgets.unknown) as Widget;
  const id = `${state.id}-null`;
  const text = texts.message('no_value');
  const control: Partial<WidgetProps['control']> = {
    id,
    'aria-label': texts.message('action', { action: text, label }),
  };
  return (
    <components.Aside>
      <Frame {...bareFrame(id, text)} layout={Box.layout ?? 'block'} isBox={Box.isBox}>
        <Box
          field={{ type: 'boolean' }}
          value={state.isNull || undefined}
          draft={undefined}
          onChange={(isOn) => store.change(state, { isNull: !!isOn })}
          label={text}
          locale={texts.locale}
          readOnly={readOnly}
          options={[]}
          control={control as WidgetProps['control']}
        />
      </Frame>
    </components.Aside>
  );
}
