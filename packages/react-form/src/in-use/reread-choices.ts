/** Has widgets hear of what was ticked and picked before hydration. */
export function rereadChoices(container: Element | null): void {
  if (!container) return;
  for (const box of container.querySelectorAll('input')) {
    if (box.checked === box.defaultChecked || (box.type === 'radio' && !box.checked)) continue;
    box.checked = box.defaultChecked;
    box.click();
  }
  for (const option of container.querySelectorAll('option:checked:not([selected])'))
    option.parentElement?.dispatchEvent(new Event('change', { bubbles: true }));
}
