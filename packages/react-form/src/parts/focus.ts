const CONTROL = ':is(input,select,textarea):enabled';

/** Focuses an element, or the first control in it, and opens the sections around it. */
export function focusIn(element: Element | null | undefined): void {
  const target = (element?.querySelector(CONTROL) ??
    element?.querySelector('button,summary') ??
    element) as HTMLElement | null;
  for (let each = target; each; each = each.parentElement) if (each instanceof HTMLDetailsElement) each.open = true;
  target?.focus();
}

/** The same, but waits for a control whose code is still on its way. Gives the function that gives up. */
export function focusWhenReady(element: Element | null | undefined): () => void {
  const attempt = () => {
    if (element?.querySelector('[aria-busy]')) return;
    observer.disconnect();
    focusIn(element);
  };
  const observer = new MutationObserver(attempt);
  if (element) observer.observe(element, { childList: true, subtree: true });
  attempt();
  return () => observer.disconnect();
}
