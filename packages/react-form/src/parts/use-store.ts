import { useEffect, useId, useMemo, useRef, useState } from 'react';
import type { Schema } from '../../../core/src/types/schema.js';
import { isEqual } from '../../../core/src/values/equality.js';
import { isDict } from '../../../core/src/values/shape.js';
import type { SerializeOptions } from '../../../serialize/src/describe/state.js';
import type { Descriptor, Field } from '../../../serialize/src/descriptor.js';
import { serializeNode } from '../../../serialize/src/serialize.js';
import { BLANK } from '../store/create.js';
import { eachVisible } from '../store/errors.js';
import { createFormStore, type FormStore, type Handlers } from '../store/form-store.js';
import { read } from '../store/read.js';
import { widgetPicker } from '../widgets/table.js';
import type { Widgets } from '../widgets/widget.js';

/** Keeps the identity of a value while its content stays the same, so that an inline prop renders no field again. */
export function useStable<T>(value: T): T {
  const [kept, keep] = useState(() => value);
  if (isEqual(kept, value)) return kept;
  keep(() => value);
  return value;
}

/** What the person has changed in a form, by the name of the field. */
function editsOf({ root }: FormStore): Map<string | undefined, unknown> {
  const edits = new Map<string | undefined, unknown>();
  for (const child of root.children) {
    const { value = BLANK } = read(child);
    const { name } = child.descriptor;
    eachVisible(child, (field) => field.isEdited && name !== undefined && edits.set(name, value));
  }
  return edits;
}

interface Source extends Handlers, Pick<SerializeOptions, 'customSerializer'> {
  schema?: Schema | undefined;
  fields?: readonly Field[] | Descriptor | undefined;
  initialValues?: unknown;
}

/** The store for these props. It is made anew only when the descriptors change in content. */
export function useStore(props: Source, widgets: Widgets): FormStore {
  const { schema, fields, customSerializer, initialValues } = props;
  const id = useId();
  const handlers = useRef<Handlers>(props);
  useEffect(() => {
    handlers.current = props;
  });
  // The schema binds itself, so the form needs none of the engine.
  const described = useMemo(
    () => (schema ? serializeNode(schema['~bind']({ path: [], lazies: new Map() }), { customSerializer }) : fields),
    [schema, fields, customSerializer],
  );
  if (!described) throw new TypeError('<SchemaForm> needs either `schema` or `fields`.');

  const create = (initial: unknown) => ({
    described,
    store: createFormStore(described, initial, id, widgetPicker(widgets), handlers),
  });
  const [current, setCurrent] = useState(() => create(initialValues));
  if (isEqual(current.described, described)) return current.store;
  const edits = editsOf(current.store);
  const next = create(
    edits.size ? { ...(isDict(initialValues) && initialValues), ...Object.fromEntries(edits) } : initialValues,
  );
  // Still edits, should the descriptors change again.
  for (const child of next.store.root.children) child.isEdited = edits.has(child.descriptor.name);
  setCurrent(next);
  return next.store;
}
