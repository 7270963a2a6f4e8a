const MAX_TEXT = 40;
const MAX_LISTED = 10;

/** A short text for a value. Containers are only named, since a secret may be anywhere inside one. */
export function preview(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > MAX_TEXT ? `${value.slice(0, MAX_TEXT)}…` : value);
  }
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The first few of many values. */
export const previewAll = (values: readonly unknown[]): string =>
  values.slice(0, MAX_LISTED).map(preview).join(', ') + (values.length > MAX_LISTED ? ', …' : '');
