import { useForm } from '../parts/context.js';
import { Pending } from '../parts/deferred.js';
import type { LeafProps, Widget } from './widget.js';

/** A field whose options come from a `source`. It keeps and submits its value while its code is on its way. */
export const Source: Widget<LeafProps> = (props) => {
  const Drawn = useForm().store.live?.SourceBox ?? Pending;
  return <Drawn {...props} />;
};

Source.isBox = true;
