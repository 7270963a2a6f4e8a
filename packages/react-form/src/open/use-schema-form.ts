import { useCallback, useState, useSyncExternalStore } from 'react';
import type { Schema } from '../../../core/src/index.js';
import {
  createHandle,
  type FormValues,
  type GivenValues,
  type LiveProps,
  subscribe,
} from '../../../form/src/internal.js';
import type { Descriptor, Field, SerializeOptions } from '../../../serialize/src/index.js';
import { keepingCaret } from '../parts/caret.js';
import { type StoreProps, useStore } from '../parts/use-store.js';
import { boxAids } from '../parts/use-text-box.js';
import type { FormHandle } from './form-handle.js';

// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, a callback that uses the handle makes its type circular
type Answer = any;

interface CommonOptions<Input> extends LiveProps {
  /** Later values fill the fields that are untouched. */
  initialValues?: GivenValues<NoInfer<Input>> | null | undefined;
  /** Gets the untransformed input after each change, valid or not. */
  onChange?(input: FormValues<NoInfer<Input>>): void;
}

interface FromSchema<Output, Input> extends CommonOptions<Input>, Pick<SerializeOptions, 'customSerializer'> {
  schema: Schema<Output, Input>;
  fields?: never;
  /** Gets the schema's output. It may be async, and may return errors. */
  onSubmit?(data: NoInfer<Output>): Answer;
}

interface FromFields<Input> extends CommonOptions<Input> {
  fields: readonly Field[] | Descriptor;
  schema?: never;
  /** Gets the untransformed input. It may be async, and may return errors. */
  onSubmit?(input: NoInfer<Input>): Answer;
}

/** Makes a form that code can read and change, for `<SchemaForm form>`. It renders again only for its two flags. */
export function useSchemaForm<Output = Record<string, unknown>, Input = Record<string, unknown>>(
  options: FromSchema<Output, Input> | FromFields<Input>,
): FormHandle<Input> {
  // The store hands each callback a value of the type that its options name.
  const store = useStore(options as StoreProps);
  const [form] = useState((): FormHandle<Input> => {
    boxAids.keepingCaret = keepingCaret;
    const { handle, drawWith } = createHandle<Input>(store);
    return Object.assign(handle, {
      '~store': store,
      '~drawWith'(widgets: Parameters<typeof drawWith>[0]) {
        drawWith(widgets);
        return store;
      },
    });
  });
  const isDirty = () => form.isDirty;
  const isSubmitting = () => form.isSubmitting;
  const onValues = useCallback((listener: () => void) => subscribe(store.values, listener), [store]);
  const onStatus = useCallback((listener: () => void) => subscribe(store.status, listener), [store]);
  useSyncExternalStore(onValues, isDirty, isDirty);
  useSyncExternalStore(onStatus, isSubmitting, isSubmitting);
  return form;
}
