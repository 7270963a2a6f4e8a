/** Has widgets read their inputs again. A password manager, or typing before hydration, fires no event that we hear. */
export function rereadInputs(container: Element): void {
  for (const input of container.querySelectorAll<HTMLInputElement>(
    'input:not([type=checkbox],[type=radio],[type=range]),textarea',
  )) {
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }
}
