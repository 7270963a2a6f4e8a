// The caret of a box that gets a text from elsewhere. Only a box that has the focus has one.

export type Box = HTMLInputElement | HTMLTextAreaElement;

export type Write = (box: Box, text: string) => void;

export const hasFocus = (element: Element | undefined): boolean =>
  !!element && (element.getRootNode() as Document).activeElement === element;

/** Leaves the caret before what it stood before, or else as far in as it was. */
function writeAroundCaret(box: Box, text: string): void {
  const { value, selectionStart, selectionEnd } = box;
  box.value = text;
  const moved = (at: number) => {
    const after = value.slice(at);
    return box.value.endsWith(after) ? box.value.length - after.length : at;
  };
  // In Safari, setting a selection takes the focus.
  if (selectionStart !== null && hasFocus(box)) box.setSelectionRange(moved(selectionStart), moved(selectionEnd ?? 0));
}

/** Writes to a box, or to the one that takes over from it, which also gets its focus, with the caret at `caret`. */
export function keepingCaret(current: Box | undefined, caret?: number): Write {
  const hadFocus = hasFocus(current);
  return (box, text) => {
    writeAroundCaret(box, text);
    if (box === current || !hadFocus) return;
    box.focus();
    box.setSelectionRange(caret ?? text.length, caret ?? text.length);
  };
}
