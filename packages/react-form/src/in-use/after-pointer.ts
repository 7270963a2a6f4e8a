// Pressing a control takes the focus from a field, whose error would then push that control from under the pointer
// and lose the click. So an action can be held back until the press is over.

/** The actions that wait, while a press is on. A page has one pointer, whatever its number of forms. */
let waiting: (() => void)[] | undefined;

function press(event: Event): void {
  // An open select swallows the release. In a shadow root, the event's target would be the host.
  if (!(event.composedPath()[0] instanceof HTMLSelectElement)) waiting ??= [];
}

function release(): void {
  for (const action of waiting ?? []) setTimeout(action);
  waiting = undefined;
}

/** Gives the function that stops watching. */
export function watchPointer(): () => void {
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  addEventListener('mousedown', (event) => press(event), options);
  for (const type of ['mouseup', 'dragend', 'keydown', 'contextmenu']) addEventListener(type, () => release(), options);
  return () => {
    listeners.abort();
    release();
  };
}

export function afterPointer(action: () => void): void {
  if (waiting) waiting.push(action);
  else action();
}
