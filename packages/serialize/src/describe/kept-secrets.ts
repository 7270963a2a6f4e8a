// A form knows that a stored secret is there, and not what it is. It cannot follow a condition that compares one.
import type { Condition } from '../../../core/src/index.js';
import { fieldsOf } from '../../../core/src/internal.js';
import { holdsSecretReference } from '../read/secret-references.js';
import type { DescribedField } from './state.js';

/** The siblings of which a condition asks more than whether they are blank. */
function comparedIn(condition: Condition): string[] {
  if (typeof condition === 'boolean') return [];
  if ('length' in condition) return condition.flatMap(comparedIn);
  if ('condition' in condition) return condition.conditions.flatMap(comparedIn);
  const { field, operator = 'eq', value } = condition;
  const asksForBlank = operator.endsWith('exists') || [value].flat().every((each) => (each ?? '') === '');
  return asksForBlank ? [] : [field];
}

/** Shows each field that waits for the value of a stored secret, and in turn those that wait for such a field. */
export function showDespiteKeptSecrets(fields: readonly DescribedField[]): void {
  const secrets = new Set(fields.filter(({ descriptor }) => descriptor.secret).map(({ key }) => key.name));
  if (!secrets.size) return;
  const conditional = fields.filter(({ descriptor }) => descriptor.visible !== undefined && !descriptor.shownWhen);
  const unsure = new Set(
    conditional.filter(({ descriptor }) => comparedIn(descriptor.visible ?? true).some((name) => secrets.has(name))),
  );
  for (const { descriptor, key, place } of unsure) {
    if (!holdsSecretReference(place.options.suggested)) return;
    Object.assign(descriptor, { required: false, unchecked: true, serverCheck: true });
    delete descriptor.visible;
    for (const other of conditional)
      if (fieldsOf(other.descriptor.visible ?? true).includes(key.name)) unsure.add(other);
  }
}
