import { descriptorsOf, widgetPicker } from '../../../form/src/internal.js';

// The describer comes first, and then the fields, before the store that holds them: see index.ts.

import { useEffect, useId, useMemo, useRef, useState } from 'react';
import { type Dict, isEqual } from '../../../core/src/internal.js';
import { createFormStore, type Handlers, type Source } from '../../../form/src/internal.js';
import type { Widgets } from '../widgets/widget.js';
import type { Store } from './context.js';
import { useLive } from './use-live.js';

/** Keeps the identity of a value while its content stays the same, so that an inline prop renders no field again. */
export function useStable<T extends Dict>(value: T): T {
  const [kept, keep] = useState(value);
  if (isEqual(kept, value)) return kept;
  keep(value);
  return value;
}

export interface StoreProps extends Handlers, Source {
  initialValues?: unknown;
  widgets?: Widgets | undefined;
}

const load = () => import('../in-use.js');

/** The form's store, kept in step with these props. */
export function useStore(props: StoreProps): Store {
  const { schema, fields, customSerializer, initialValues, widgets, live, sources } = props;
  const idPrefix = useId();
  const handlers = useRef<Handlers>(props);
  useEffect(() => {
    handlers.current = props;
  });
  const described = useMemo(
    () => descriptorsOf({ schema, fields, customSerializer }),
    [schema, fields, customSerializer],
  );
  const [store] = useState(() =>
    createFormStore({
      fields: described,
      initial: initialValues,
      idPrefix,
      pick: widgetPicker(widgets, props),
      handlers,
      load,
    }),
  );
  useEffect(() => void store.describe(described), [store, described]);
  useEffect(() => void store.fill(initialValues), [store, initialValues]);
  useLive(store, !!(live ?? sources ?? props.checks ?? props.actions ?? store.root.model.hasGuardedSecret));
  return store;
}
