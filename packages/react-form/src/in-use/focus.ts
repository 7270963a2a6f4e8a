import { elementById } from '../parts/element-by-id.js';

/** A design system's select may keep an input beside the element that people use. */
export const CONTROL =
  ':is(input,select,textarea,[role=combobox],[role=checkbox],[role=switch],[role=radio],[role=slider]):not(:disabled,[aria-disabled=true],[aria-hidden=true],[type=hidden])';

const MAX_FRAMES = 30;

/** Focuses an element, or the first control in it, and opens the sections around it. */
function focusIn(element: Element, framesLeft = MAX_FRAMES): void {
  const target = (element.querySelector(CONTROL) ?? element.querySelector('button,summary') ?? element) as HTMLElement;
  for (let each: Element | null = target; each; each = each.parentElement)
    if (each instanceof HTMLDetailsElement && !each.querySelector('summary')?.contains(target)) each.open = true;
  // By itself, WebKit scrolls only as far as the caret, which leaves the label out of sight.
  target.focus({ preventScroll: true });
  target.scrollIntoView?.({ block: 'nearest' });
  // A section that unfolds with a transition is still hidden at first.
  if (framesLeft && target.checkVisibility?.({ visibilityProperty: true }) === false)
    requestAnimationFrame(() => focusIn(element, framesLeft - 1));
}

/** The same, but waits for a control whose code is still on its way. Gives the function that gives up. */
export function focusWhenReady(element: Element | null | undefined): (() => void) | undefined {
  if (!element) return undefined;
  const attempt = () => {
    if (element.querySelector('[aria-busy=true]')) return;
    observer.disconnect();
    focusIn(element);
  };
  const observer = new MutationObserver(attempt);
  observer.observe(element, { childList: true, subtree: true });
  attempt();
  return () => observer.disconnect();
}

/** Focuses an element that the change just made is about to draw. React draws that of a click in a microtask. */
export function focusById(form: Element | null, id: string): void {
  const attempt = () => focusWhenReady(elementById(form, id));
  queueMicrotask(() => attempt() ?? setTimeout(attempt));
}
