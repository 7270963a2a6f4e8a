// Which rules between keys a browser without the schema can be trusted with.
import { type CrossRule, containersOf, type DictNode, isDictNode, isGrouped } from '../../../core/src/internal.js';
import { showDespiteKeptSecrets } from './kept-secrets.js';
import { addCount, addMessage } from './relations.js';
import { type DescribedField, fieldFinder, leaveToServer } from './state.js';

/** The described fields of one dict. */
interface Siblings {
  fields: DescribedField[];
  named(name: string): DescribedField;
  isPartial: boolean | undefined;
}

/** A descriptor that lacks its key's default or condition does not even say whether the key will have a value. */
const mayVanish = ({ descriptor, key }: DescribedField) =>
  (key.fallback !== undefined && descriptor.default === undefined) ||
  (key.options.visible !== undefined && descriptor.visible === undefined);

function addSameAs({ descriptor, key, place, opaque }: DescribedField, { named }: Siblings): void {
  const { sameAs } = key.options;
  if (sameAs === undefined) return;
  if (!opaque && !named(sameAs).opaque) {
    descriptor.sameAs = sameAs;
    return;
  }
  leaveToServer(descriptor, place, 'sameAs');
  // A section that holds only defaults would differ from a key that is left out.
  for (const each of [descriptor, named(sameAs).descriptor]) if (each.schema && !each.required) each.sparse = true;
}

function addGroup({ descriptor, key, place }: DescribedField, { fields, isPartial }: Siblings): void {
  if (!isGrouped(key) || (isPartial && key.marker === 'inclusive')) return;
  const { marker, options } = key;
  const members = fields.filter((other) => other.key.marker === marker && other.key.options.group === options.group);
  if (members.some(mayVanish)) leaveToServer(descriptor, place, 'group');
  else descriptor[marker] = options.group;
}

function addCrossRule(rule: CrossRule, { fields, named, isPartial }: Siblings): void {
  const { kind, keys, at } = rule;
  const members = keys.map(named);
  const first = members[0]?.descriptor;
  if (first && kind !== 'rule' && !isPartial && !members.some(mayVanish)) {
    addCount(first, rule);
  } else {
    const concerned = first ? members : fields;
    const blamed = at === undefined ? concerned : [named(at)];
    for (const { descriptor, place } of blamed) leaveToServer(descriptor, place, 'acrossKeys');
  }
}

/** The defaults of an optional section must not meet a condition that only the server follows, and so call for a key. */
function addSparse({ descriptor, key }: DescribedField): void {
  const unfollowed = descriptor.schema?.filter(({ unchecked }) => unchecked).map(({ name }) => name);
  if (key.required || !unfollowed?.length) return;
  const [containers] = containersOf([key.node], {});
  const inner = containers.filter(isDictNode).flatMap(({ keys }) => keys);
  if (inner.some(({ name, required, options }) => required && options.visible && unfollowed.includes(name)))
    descriptor.sparse = true;
}

/** Adds each rule where the browser can work it out as the server will, and leaves it to the server elsewhere. */
export function addKeyRules(fields: DescribedField[], node: DictNode): void {
  fields.forEach(addMessage);
  fields.forEach(addSparse);
  if (!node.runKeys) return;
  showDespiteKeptSecrets(fields);
  const siblings = { fields, named: fieldFinder(fields), isPartial: node.params.partial };
  for (const field of fields) {
    addSameAs(field, siblings);
    addGroup(field, siblings);
  }
  for (const rule of node.rules) addCrossRule(rule, siblings);
}
