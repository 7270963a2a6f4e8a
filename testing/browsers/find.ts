// Runs in the page. It knows roles and names and none of our classes, so the tests hold under any markup.
const ROLES = {
  field: 'input, textarea, select, [role=combobox]',
  button: 'button',
  option: '[role=option]',
  summary: 'summary',
  heading: 'h1, h2, h3, h4, h5, h6, [role=heading]',
  group: 'fieldset, details, [role=group], [role=radiogroup]',
};

export interface Target {
  role: keyof typeof ROLES;
  /** The names of the groups around the element, outermost first, and then its own. */
  names: string[];
}

export const textsOfIds = (ids: string | null): string[] =>
  ids?.split(' ').map((id) => document.getElementById(id)?.textContent ?? '') ?? [];

/** As much of the accessible name's algorithm as a form needs. */
export function nameOf(element: Element): string {
  const labels = 'labels' in element && element.labels instanceof NodeList ? element.labels : [];
  const candidates = [
    element.getAttribute('aria-label'),
    element.querySelector(':scope > legend, :scope > summary')?.textContent,
    textsOfIds(element.getAttribute('aria-labelledby')).join(' '),
    labels[0]?.textContent,
    element.matches(ROLES.group) ? '' : element.textContent,
  ];
  return candidates.find(Boolean)?.trim() ?? '';
}

export const shown = (role: Target['role'], scope: Element = document.body): HTMLElement[] =>
  [...scope.querySelectorAll<HTMLElement>(ROLES[role])].filter((element) => element.checkVisibility());

/** The first element that fits. */
export function find({ role, names }: Target): HTMLElement {
  let found = document.body;
  for (const [index, name] of names.entries()) {
    const wanted = index === names.length - 1 ? role : 'group';
    const candidates = shown(wanted, found);
    const match = candidates.find((element) => nameOf(element) === name);
    if (!match) throw new Error(`No ${wanted} is named "${name}". There are: ${candidates.map(nameOf).join(', ')}`);
    found = match;
  }
  return found;
}
