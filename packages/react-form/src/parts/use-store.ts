import { useEffect, useId, useMemo, useRef, useState } from 'react';
import type { Schema } from '../../../core/src/index.js';
import { isEqual } from '../../../core/src/internal.js';
import { createFormStore, type FormStore, type Handlers, widgetPicker } from '../../../form/src/internal.js';
import type { Descriptor, Field, SerializeOptions } from '../../../serialize/src/index.js';
import { describeWhole } from '../../../serialize/src/internal.js';
import type { Widgets } from '../widgets/widget.js';

/** Keeps the identity of a value while its content stays the same, so that an inline prop renders no field again. */
export function useStable<T>(value: T): T {
  const [kept, keep] = useState(() => value);
  if (isEqual(kept, value)) return kept;
  keep(() => value);
  return value;
}

interface Source extends Handlers, Pick<SerializeOptions, 'customSerializer'> {
  schema?: Schema | undefined;
  fields?: readonly Field[] | Descriptor | undefined;
  initialValues?: unknown;
}

/** The form's store, kept in step with these props. */
export function useStore(props: Source, widgets: Widgets | undefined): FormStore {
  const { schema, fields, customSerializer, initialValues } = props;
  const id = useId();
  const handlers = useRef<Handlers>(props);
  useEffect(() => {
    handlers.current = props;
  });
  // The schema binds itself, so the form needs none of the engine.
  const described = useMemo(
    () => (schema ? describeWhole(schema['~bind']({ path: [], lazies: new Map() }), { customSerializer }) : fields),
    [schema, fields, customSerializer],
  );
  if (!described) throw new TypeError('<SchemaForm> needs either `schema` or `fields`.');

  const [store] = useState(() => createFormStore(described, initialValues, id, widgetPicker(widgets), handlers));
  useEffect(() => void store.describe(described), [store, described]);
  return store;
}
