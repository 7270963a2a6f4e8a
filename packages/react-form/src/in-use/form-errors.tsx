import { useEffect, useState } from 'react';
import { type FieldState, labelOf, lineOf, type Problem, type Texts } from '../../../form/src/internal.js';
import { useForm, useVersion } from '../parts/context.js';
import { ErrorLines } from '../parts/error-lines.js';
import { watchPointer } from './after-pointer.js';
import { focusWhenReady } from './focus.js';

const trailOf = (field: FieldState, texts: Texts) =>
  [...lineOf(field)]
    .filter(({ descriptor }) => descriptor.name !== undefined)
    .reverse()
    .map((each) => labelOf(each, texts))
    .join(' › ');

/** The errors that stand at no field, or at one that is not drawn. It also moves the focus when a submit is refused. */
export function FormErrors() {
  const { store, texts, element } = useForm();
  const { status, root, inUse } = store;
  useVersion(status);
  useEffect(watchPointer, []);

  // Which fields are drawn is known only after the render.
  const [drawn, setDrawn] = useState({ refusals: 0, missing: [] as FieldState[] });
  useEffect(() => {
    const missing = inUse?.undrawn() ?? [];
    const isKnown = missing.length === drawn.missing.length && missing.every((field) => drawn.missing.includes(field));
    if (!isKnown || drawn.refusals !== status.refusals) setDrawn({ refusals: status.refusals, missing });
  });
  useEffect(
    () => (drawn.refusals ? focusWhenReady(element.current?.querySelector('[data-invalid]')) : undefined),
    [drawn.refusals, element],
  );

  const textOf = (problem: Problem, field: FieldState) => `${inUse?.errorText(problem, field, texts)}`;
  const ofFields = drawn.missing.flatMap((field) => {
    const problem = field.error ?? field.serverError;
    return problem ? [trailOf(field, texts), textOf(problem, field)].filter(Boolean).join(': ') : [];
  });
  const ofForm = [root.error ?? [], status.errors].flat().map((problem) => textOf(problem, root));
  return <ErrorLines lines={[...ofFields, ...ofForm]} />;
}
