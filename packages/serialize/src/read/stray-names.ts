import { fieldsOf } from '../../../core/src/internal.js';
import type { Field } from '../descriptor.js';

/**
 * Fields whose rules name only keys that exist. A rule across fields loses the names that no sibling has. A condition
 * keeps them, and reads them as absent, which is how the form has decided what to show.
 */
export function withoutStrayNames(fields: readonly Field[], onStray: (field: string, name: string) => void): Field[] {
  const names = new Set(fields.map(({ name }) => name));
  const absent = new Set<string>();
  const mended = fields.map((field) => {
    const exists = (name: string) => {
      if (!names.has(name)) onStray(field.name, name);
      return names.has(name);
    };
    const existing = (groups: Field['atLeastOne']) =>
      groups?.map((group) => group.filter(exists)).filter((group) => group.length);
    for (const name of fieldsOf(field.visible ?? true)) if (name !== undefined && !exists(name)) absent.add(name);
    const { sameAs, atLeastOne, exactlyOne } = field;
    return {
      ...field,
      sameAs: sameAs !== undefined && exists(sameAs) ? sameAs : undefined,
      atLeastOne: existing(atLeastOne),
      exactlyOne: existing(exactlyOne),
    };
  });
  return [...mended, ...[...absent].map((name) => ({ name, type: 'any' }))];
}
