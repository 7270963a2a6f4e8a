import { useEffect, useState } from 'react';
import { type FieldState, labelOf, lineOf, type Problem, problemOf, type Texts } from '../../../form/src/internal.js';
import { useForm, useVersion } from '../parts/context.js';
import { elementById } from '../parts/element-by-id.js';
import { ErrorLines } from '../parts/error-lines.js';
import { watchPointer } from './after-pointer.js';
import { focusWhenReady } from './focus.js';
import { useKeptFocus } from './use-kept-focus.js';

const trailOf = (field: FieldState, texts: Texts) =>
  lineOf(field)
    .filter(({ descriptor }) => descriptor.name !== undefined)
    .reverse()
    .map((each) => labelOf(each, texts))
    .join(' › ');

/** The element around a field that shows an error. It may be in a portal. */
const elementOf = (form: Element | null, { id }: FieldState) =>
  (elementById(form, `${id}-error`) ?? elementById(form, id))?.closest('[data-invalid]');

/** A folded section opens for the focus, and a closed tab does not. */
const canBeSeen = (element: Element | null | undefined) =>
  (element?.closest('details:not([open])') ?? element)?.checkVisibility?.() !== false;

/** The errors that stand at no field, or at one that is out of sight. It also moves the focus on a refusal. */
export function FormErrors() {
  const { store, texts, element } = useForm();
  const { status, root, inUse } = store;
  useVersion(status);
  useEffect(watchPointer, []);
  useKeptFocus(element);

  // Which fields are drawn is known only after the render, and changes when a layout switches tabs.
  const [drawn, setDrawn] = useState({ refusals: 0, missing: [] as FieldState[] });
  useEffect(() => {
    const form = element.current;
    const faulty = inUse?.faulty() ?? [];
    const look = () => {
      const missing = faulty.filter((field) => !field.listeners.length || !canBeSeen(elementOf(form, field)));
      const isKnown =
        missing.length === drawn.missing.length && missing.every((field) => drawn.missing.includes(field));
      if (!isKnown || drawn.refusals !== status.refusals) setDrawn({ refusals: status.refusals, missing });
    };
    look();
    if (!form || !faulty.length) return undefined;
    // A field subscribes in an effect, which may come after its element.
    let timer: ReturnType<typeof setTimeout> | undefined;
    const observer = new MutationObserver(() => {
      clearTimeout(timer);
      timer = setTimeout(look, 50);
    });
    observer.observe(form, { subtree: true, childList: true, attributeFilter: ['hidden', 'class', 'style'] });
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  });

  useEffect(() => {
    const form = element.current;
    if (!drawn.refusals || !form) return undefined;
    const elsewhere = store.inUse?.faulty().map((field) => elementOf(form, field)) ?? [];
    return focusWhenReady(
      [...form.querySelectorAll('[data-invalid]'), ...elsewhere].find((each) => each && canBeSeen(each)),
    );
  }, [drawn.refusals, element, store]);

  const textOf = (problem: Problem, field: FieldState) => `${inUse?.errorText(problem, field, texts)}`;
  const ofFields = drawn.missing.flatMap((field) => {
    const problem = problemOf(field);
    return problem ? [trailOf(field, texts), textOf(problem, field)].filter(Boolean).join(': ') : [];
  });
  const ofForm = [root.error ?? [], status.errors].flat().map((problem) => textOf(problem, root));
  return <ErrorLines lines={[...ofFields, ...ofForm]} />;
}
