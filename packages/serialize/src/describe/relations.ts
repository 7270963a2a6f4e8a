// What a field's descriptor says of the rules between keys, and of its marker's message.
import { type CrossRule, type DictNode, isGrouped, type Key } from '../../../core/src/internal.js';
import type { Field } from '../descriptor.js';
import { type DescribedField, fieldFinder } from './state.js';

/** The code of the error that a key's own message is for. */
function codeOfMessage(key: Key): string {
  if (key.options.sameAs !== undefined) return 'same_as';
  return isGrouped(key) ? key.marker : 'required';
}

export function addMessage({ descriptor, key }: DescribedField): void {
  const { message } = key.options;
  if (!message) return;
  descriptor.messages = {
    ...descriptor.messages,
    ...(key.required && { required: message }),
    [codeOfMessage(key)]: message,
  };
}

/** Puts `atLeastOne` or `exactlyOne` on the first of its keys. */
export function addCount(first: Field, { kind, keys, message }: CrossRule): void {
  const property = kind === 'at_least_one' ? 'atLeastOne' : 'exactlyOne';
  first[property] = [...(first[property] ?? []), [...keys]];
  if (message) first.messages = { ...first.messages, [kind]: message };
}

/** For the widgets of a form that has the schema too, and so need not ask whether a browser can work each rule out. */
export function addRelations(fields: DescribedField[], { rules }: DictNode): void {
  for (const field of fields) {
    const { descriptor, key } = field;
    addMessage(field);
    if (key.options.sameAs) descriptor.sameAs = key.options.sameAs;
    if (isGrouped(key)) descriptor[key.marker] = key.options.group;
  }
  for (const rule of rules) {
    const [first] = rule.keys.map(fieldFinder(fields));
    if (first && rule.kind !== 'rule') addCount(first.descriptor, rule);
  }
}
