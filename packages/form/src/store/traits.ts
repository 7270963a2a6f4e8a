// What a descriptor or a field is, beyond its type.
import { readSelector } from '../../../serialize/src/internal.js';
import { type AnyField, type FieldState, mustBeGiven } from './field.js';

export const wordsOf = (name: string) =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/\P{L}+/u)
    .filter(Boolean);

const SECRET_WORD = /(password|passwd|passphrase|secret|token)$/;
const PASSWORD_WORD = /pass[a-z]+$/;
/** After "secret" or "token", these words still mean the thing itself. */
const SAME_THING = /^(access|key|value|string|text|base|confirm(ation)?|repeat|again|new|old|for|of)$/;
/** After "password", these mean something about it. Any other may name whose password it is. */
const ABOUT_IT =
  /^(name|id|ref|key|type|url|uri|endpoint|files?|path|dir|expir\w+|ttl|age|timeout|length|policy|pattern|regex|rules?|hint|label|prompt|field|param\w*|attr\w*|header|method|mode|algorithm|encoder|command|env|var\w*)$/;

/** Whether a name is that of a secret, as `client_secret`, and not of a fact about one, as `secretName`. */
export function namesSecret(name = ''): boolean {
  if (!/pass|secret|token/i.test(name)) return false;
  const words = wordsOf(name).flatMap((word) => word.split(/(?<=secret)(?=key)/));
  const at = words.findLastIndex((word) => SECRET_WORD.test(word));
  const after = words.slice(at + 1);
  // A chart's `existingSecret`, `tlsSecret` or `imagePullSecret` is the name of one that is kept elsewhere.
  if (at < 0 || /^existing|(tls|pull) secret$/.test(words.join(' '))) return false;
  if (PASSWORD_WORD.test(words[at] ?? '')) return !ABOUT_IT.test(after.at(-1) ?? '');
  return after[0] === 'for' || after.every((word) => SAME_THING.test(word));
}

/** A name such as `passmqtt` only hints at what its label says. */
const isLabelledPassword = ({ name = '', label = '' }: AnyField) =>
  /^pass(?!w)|pass$|pwd?$/i.test(name) && /password$/i.test(label);

/** Other backends send passwords as plain strings, so a text field's name counts too. */
export const isMasked = (field: AnyField): boolean =>
  field.secret ??
  (field.widget === 'password' ||
    readSelector(field)[1].type === 'password' ||
    (field.type === 'string' && (namesSecret(field.name) || isLabelledPassword(field))));

/** A constant that is sent without being shown. */
export const isUnseenTag = ({ descriptor, parent, isRevealed }: FieldState): boolean =>
  descriptor.type === 'constant' &&
  !isRevealed &&
  (!!descriptor.hidden ||
    (descriptor.name !== undefined && descriptor.name === parent?.parent?.descriptor.discriminator));

/** Whether the field has no control just now. It may still have a value. */
export const isConcealed = (field: FieldState): boolean =>
  !!field.isHidden || isUnseenTag(field) || (!!field.descriptor.hidden && !field.isRevealed);

/** Calls `visit` for each field that has a control, though that may be folded away. */
export function eachVisible(field: FieldState, visit: (field: FieldState) => void): void {
  if (isConcealed(field)) return;
  visit(field);
  if (!field.isNull) for (const child of field.children) eachVisible(child, visit);
}

/** Whether a widget in it has text that it could not read. */
export const hasUnread = (field: FieldState): boolean =>
  !isConcealed(field) && !field.isNull && (!!field.problem || field.children.some(hasUnread));

export const isReadOnly = (field: FieldState | undefined): boolean =>
  !!field &&
  !field.isUnlocked &&
  (!!field.descriptor.readOnly || !!readSelector(field.descriptor)[1].read_only || isReadOnly(field.parent));

/** Whether a blank control could not stand for `null`, so that the field needs a switch for it. */
export const hasNullSwitch = ({ descriptor, rules }: FieldState): boolean =>
  !!descriptor.allow_none && (!!rules.empty || (descriptor.default ?? null) !== null);

/** Whether it is the rows for the other keys of a section. */
export const isRest = ({ descriptor, parent }: FieldState): boolean =>
  descriptor.name === undefined && !!parent?.descriptor.schema;

/** From this many fields on, a form folds its sections and has a filter. */
export const LARGE_FORM = 80;

/** How many fields there are to show at most. Only one branch is shown at a time, and a list counts as one row. */
export function fieldCount({ schema, branches, item, body }: AnyField): number {
  if (schema) return schema.reduce((sum, field) => sum + fieldCount(field), 1);
  const inner = branches ?? [item ?? body].filter((part) => !!part);
  return inner.reduce((most, part) => Math.max(most, fieldCount(part)), 1);
}

/** Whether the person must fill it in: it has to be given, and nothing does that for them. */
export function needsInput(field: FieldState): boolean {
  const { descriptor, rules } = field;
  const fillsItself = descriptor.default !== undefined && descriptor.default !== null;
  const hasEmptyValue =
    descriptor.allow_none || (rules.empty && !descriptor.lengthMin && descriptor.type !== 'constant');
  return descriptor.name !== undefined && mustBeGiven(field) && !field.stored && !fillsItself && !hasEmptyValue;
}
