import { useContext } from 'react';
import { isEqual } from '../../../core/src/internal.js';
import { type FieldPath, type FormValues, keysOf, type ValueAt, valueAt } from '../../../form/src/internal.js';
import { FormContext } from '../parts/context.js';
import type { FormHandle } from './form-handle.js';
import { useFromStore } from './use-from-store.js';

/** Follows one value of a form, as it would be submitted. Inside a widget or a layout it needs no `form`. */
export function useFieldValue<Input, const Path extends FieldPath<Input>>(
  path: Path,
  form: FormHandle<Input>,
): FormValues<ValueAt<Input, Path>> | undefined;
export function useFieldValue<Value = unknown>(path: FieldPath): Value | undefined;
export function useFieldValue(path: FieldPath, form?: Pick<FormHandle, '~store'>): unknown {
  const around = useContext(FormContext);
  const store = form?.['~store'] ?? around?.store;
  if (!store) throw new TypeError('Outside a <SchemaForm>, useFieldValue() needs the form from useSchemaForm().');
  return useFromStore(store, () => valueAt(store.root, keysOf(path)), isEqual);
}
