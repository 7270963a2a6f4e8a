import { type ReactNode, useContext } from 'react';
import { FormContext, useVersion } from '../parts/context.js';

/** The button and the result of one action, at this place in a form's `layout` or `footer`. */
export function FormAction({ name }: { name: string }): ReactNode {
  const store = useContext(FormContext)?.store;
  if (!store) throw new TypeError('<FormAction> belongs in the `layout` or the `footer` of a <SchemaForm>.');
  useVersion(store.status);
  return store.live && <store.live.Buttons name={name} />;
}
