import type { FieldState, Problem } from '../../../form/src/internal.js';
import { Button } from '../parts/button.js';
import { useForm } from '../parts/context.js';
import { focusById } from './focus.js';

/** The codes of errors that go when the key is taken out. */
const UNWANTED = new Set<unknown>(['extra_key', 'exclusive']);

/** Takes out a key that is not wanted. Emptying a text does that, but a box, a list or a section has no such state. */
export function OmitButton({ state, problem, label }: { state: FieldState; problem: Problem; label: string }) {
  const { store, element } = useForm();
  const { descriptor, rules } = state;
  const isUnwanted = UNWANTED.has(problem.code) && !problem.path?.length && descriptor.name !== undefined;
  const inUse = store.inUse;
  if (!inUse || !isUnwanted || !(rules.empty || rules.structure || descriptor.allow_none)) return null;
  const omit = () => {
    const blank = inUse.emptied(state);
    store.change(blank, { isOmitted: true });
    focusById(element.current, blank.id);
  };
  return <Button action="remove" label={label} onClick={omit} />;
}
