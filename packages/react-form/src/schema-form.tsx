import { useStore } from './parts/use-store.js';

// The model comes before the markup: see index.ts.

import type { ReactNode } from 'react';
import type { Schema } from '../../core/src/index.js';
import type { GivenValues, LiveProps } from '../../form/src/internal.js';
import type { Descriptor, Field, SerializeOptions } from '../../serialize/src/index.js';
import type { FormHandle } from './open/form-handle.js';
import { FormView, type ViewProps } from './parts/form-view.js';

interface CommonProps<T> extends ViewProps, LiveProps {
  /** Prefills the form, ahead of suggested values and defaults. Later values fill the fields that are untouched. */
  initialValues?: GivenValues<NoInfer<T>> | NonNullable<unknown> | null | undefined;
  /** Gets the untransformed input after each change, valid or not. */
  onChange?(input: Record<string, unknown>): void;
}

interface FromSchema<T> extends CommonProps<T>, Pick<SerializeOptions, 'customSerializer'> {
  schema: Schema<T>;
  fields?: never;
  /** Gets the schema's output. It may be async, and may return errors, `{ errors }` or a failed `Response`. */
  onSubmit(data: T): unknown;
}

interface FromFields extends CommonProps<unknown> {
  fields: readonly Field[] | Descriptor;
  schema?: never;
  /** Gets the untransformed input. It may be async, and may return errors, `{ errors }` or a failed `Response`. */
  onSubmit(input: Record<string, unknown>): unknown;
}

interface FromHandle extends ViewProps {
  /** From `useSchemaForm`, which is then what takes the schema, the values and the handlers. */
  form: Pick<FormHandle, '~drawWith'>;
}

export type SchemaFormProps<T = unknown> = FromSchema<T> | FromFields;

const WithOwnStore = <T,>(props: SchemaFormProps<T>) => <FormView {...props} store={useStore(props)} />;

/** A form for a schema, for descriptors from any backend, or for the handle of `useSchemaForm`. */
export function SchemaForm(props: FromHandle): ReactNode;
export function SchemaForm<T>(props: FromSchema<T>): ReactNode;
export function SchemaForm(props: FromFields): ReactNode;
export function SchemaForm<T>(props: SchemaFormProps<T>): ReactNode;
export function SchemaForm<T>(props: SchemaFormProps<T> | FromHandle): ReactNode {
  const { form } = props as Partial<FromHandle>;
  if (!form) return <WithOwnStore<T> {...(props as SchemaFormProps<T>)} />;
  return <FormView {...props} store={form['~drawWith'](props.widgets)} />;
}
