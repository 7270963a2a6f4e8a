import { isValidElement, type ReactNode, useContext, useEffect, useLayoutEffect, useMemo, useReducer } from 'react';
import {
  type FieldPath,
  type FieldState,
  fieldAt,
  isConcealed,
  keysOf,
  lineOf,
  pathOf,
  subscribe,
} from '../../../form/src/internal.js';
import { FormContext, type FormContextValue, LayoutContext, PlacedContext } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import type { FormHandle } from './form-handle.js';
import { pathKey, place, placementOf } from './placement.js';
import { useFromStore } from './use-from-store.js';

/** React 18 warns of a layout effect on a server. */
const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect;

function useFormAround(component: string): FormContextValue {
  const form = useContext(FormContext);
  if (!form) throw new TypeError(`<${component}> belongs in the \`layout\` of a <SchemaForm>.`);
  return form;
}

/** The paths of the `<FormField>`s that are written in a layout, including those of a tab that is not open. */
function writtenIn(node: unknown): string[] {
  if (Array.isArray(node)) return node.flatMap(writtenIn);
  if (!isValidElement<{ name: FieldPath }>(node)) return [];
  return node.type === FormField ? [pathKey(keysOf(node.props.name))] : Object.values(node.props).flatMap(writtenIn);
}

/** Draws a field, without those in it that the layout draws by name. */
function WithoutPlaced({ state, form }: { state: FieldState; form: FormContextValue }) {
  const placement = placementOf(form.element);
  const [, render] = useReducer((count: number) => count + 1, 0);
  const { version, mounted, rendered = [] } = placement;
  useBeforePaint(() => {
    if (placement.version !== version) render();
    return subscribe(placement, render);
  }, [placement, version]);
  const keys = [...new Set([...writtenIn(useContext(LayoutContext)), ...mounted, ...rendered])].sort().join('\n');
  const { model } = state;
  const isPlaced = useMemo(() => {
    const placed = new Set(keys.split('\n'));
    const isNamed = (field: FieldState) => field.descriptor.name !== undefined && placed.has(pathKey(pathOf(field)));
    const isEmptied = ({ descriptor, children }: FieldState) =>
      !!descriptor.schema?.length && children.length > 0 && children.every(isElsewhere);
    // A form in a widget's dialog has fields of its own.
    const isElsewhere = (field: FieldState): boolean => field.model === model && (isNamed(field) || isEmptied(field));
    return isElsewhere;
  }, [keys, model]);
  return (
    <PlacedContext.Provider value={isPlaced}>
      <FieldView key={state.id} state={state} />
    </PlacedContext.Provider>
  );
}

/** The field at a path, while it has a control. */
function shownAt(root: FieldState, path: FieldPath): FieldState | undefined {
  const [field, rest] = fieldAt(root, keysOf(path));
  return rest.length || lineOf(field.parent).some(isConcealed) ? undefined : field;
}

/** A section has the same fields whatever its values are, so a name that it lacks is a mistake. */
function warnIfUnknown(root: FieldState, path: FieldPath): void {
  const [field, rest] = fieldAt(root, keysOf(path));
  if (rest.length && field.descriptor.schema && !field.descriptor.cases && !field.isNull)
    console.warn(`Fieldwright: the form has no field "${keysOf(path).join('.')}" for a <FormField>.`);
}

interface FormFieldProps<Input> {
  /** A key, or the keys that lead to a field in a section. */
  name: FieldPath<NoInfer<Input>>;
  /** Only lets the compiler check `name`. */
  form?: FormHandle<Input>;
}

/** One field of the form, at this place in its `layout`. */
export function FormField<Input = unknown>({ name }: FormFieldProps<Input>): ReactNode {
  const form = useFormAround('FormField');
  const { store } = form;
  const path = name as FieldPath;
  const key = pathKey(keysOf(path));
  const placement = placementOf(form.element);
  placement.rendered?.add(key);
  useBeforePaint(() => place(placement, key), [placement, key]);
  useEffect(() => warnIfUnknown(store.root, JSON.parse(key)), [store, key]);
  const state = useFromStore(store, () => shownAt(store.root, path));
  if (!state) return null;
  return state.rules.structure ? (
    <WithoutPlaced state={state} form={form} />
  ) : (
    <FieldView key={state.id} state={state} />
  );
}

/** The fields that no `<FormField>` draws, in their order. */
export function RemainingFields(): ReactNode {
  const form = useFormAround('RemainingFields');
  return <WithoutPlaced state={useFromStore(form.store, () => form.store.root)} form={form} />;
}
