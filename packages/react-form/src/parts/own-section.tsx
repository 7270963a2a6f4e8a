import { read } from '../../../form/src/internal.js';
import type { BuiltInProps, Widget } from '../widgets/widget.js';
import { useForm, useVersion } from './context.js';

/** A program's widget for `expandable`. It may draw the fields that it is given, or edit the whole value by itself. */
export function OwnSection({ Drawing, state, frame, ...props }: BuiltInProps & { Drawing: Widget }) {
  const { store, Frame } = useForm();
  useVersion(store.values);
  const assign = (value: unknown) => props.readOnly || store.whenInUse((inUse) => inUse?.assign(state, value));
  return (
    <Frame {...frame} layout={Drawing.layout ?? 'group'}>
      <Drawing {...props} value={read(state).value} onChange={assign} />
    </Frame>
  );
}
