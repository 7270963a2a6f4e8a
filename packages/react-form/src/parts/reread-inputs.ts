/** Has widgets read their inputs again. A password manager, or typing before hydration, fires no event that we hear. */
export function rereadInputs(container: Element): void {
  for (const input of container.querySelectorAll<HTMLInputElement>(
    'input:not([type=checkbox],[type=radio],[type=range]),textarea',
  )) {
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }
}

/** Has widgets hear of what was ticked and picked before hydration. */
export function rereadChoices(container: Element): void {
  for (const box of container.querySelectorAll('input')) {
    if (box.checked === box.defaultChecked || (box.type === 'radio' && !box.checked)) continue;
    box.checked = box.defaultChecked;
    box.click();
  }
  for (const option of container.querySelectorAll('option:checked:not([selected])'))
    option.parentElement?.dispatchEvent(new Event('change', { bubbles: true }));
}
