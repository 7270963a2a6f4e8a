import { type FieldState, needsOmitting, omit, type Problem } from '../../../form/src/internal.js';
import { Button } from '../parts/button.js';
import { useForm } from '../parts/context.js';
import { focusById } from './focus.js';

/** Takes out a key that is not wanted, where emptying its control would not. */
export function OmitButton({ state, problem, label }: { state: FieldState; problem: Problem; label: string }) {
  const { store, element } = useForm();
  if (!needsOmitting(state, problem)) return null;
  return <Button action="remove" label={label} onClick={() => focusById(element.current, omit(store, state).id)} />;
}
