import type { FieldState } from '../../../form/src/internal.js';
import { useForm } from '../parts/context.js';
import { Pending } from '../parts/deferred.js';
import type { LeafProps, Widget } from './widget.js';

/** A field whose options come from a `source`. It keeps and submits its value while its code is on its way. */
export const Source: Widget<LeafProps & { state?: FieldState }> = (props) => {
  const { live } = useForm().store;
  const { state } = props;
  return live && state?.live?.source ? (
    <live.SourceBox {...props} state={state} offer={state.live.source} />
  ) : (
    <Pending {...props} />
  );
};

Source.isBox = true;
