// Which fields a form masks, and a review or a draft therefore leaves out.
import type { Descriptor, Field } from '../descriptor.js';
import { readSelector } from './options.js';

type AnyField = Descriptor & Partial<Field>;

export const wordsOf = (name: string) =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/\P{L}+/u)
    .filter(Boolean);

const SECRET_WORD = /(password|passwd|passphrase|secret|token)$/;
/** Most keys are no secret, as `sort_key`. These are as good as a token. */
const SECRET_KEY = /(api|access|private|encryption|signing|master|auth)[-_]?key/i;
const PASSWORD_WORD = /pass[a-z]+$/;
/** After "secret" or "token", these words still mean the thing itself. */
const SAME_THING = /^(access|key|value|string|text|base|confirm(ation)?|repeat|again|new|old|for|of)$/;
/** After "password", these mean something about it. Any other may name whose password it is. */
const ABOUT_IT =
  /^(name|id|ref|key|type|url|uri|endpoint|files?|path|dir|expir\w+|ttl|age|timeout|length|policy|pattern|regex|rules?|hint|label|prompt|field|param\w*|attr\w*|header|method|mode|algorithm|encoder|command|env|var\w*)$/;

/** Whether a name is that of a secret, as `client_secret`, and not of a fact about one, as `secretName`. */
export function namesSecret(given = ''): boolean {
  if (!/pass|secret|token|key/i.test(given)) return false;
  const name = given.replace(SECRET_KEY, '_token');
  const words = wordsOf(name).flatMap((word) => word.split(/(?<=secret)(?=key)/));
  const at = words.findLastIndex((word) => SECRET_WORD.test(word));
  const after = words.slice(at + 1);
  // A chart's `existingSecret`, `imagePullSecret` or `passwordSecretKey` names one that is kept elsewhere.
  if (at < 0 || /^existing|(tls|pull|password) secret( key)?$/.test(words.join(' '))) return false;
  if (PASSWORD_WORD.test(words[at] ?? '')) return !ABOUT_IT.test(after.at(-1) ?? '');
  return after[0] === 'for' || after.every((word) => SAME_THING.test(word));
}

/** A name such as `passmqtt` only hints at what its label says. */
const isLabelledPassword = ({ name = '', label }: AnyField) =>
  !!label && /password$/i.test(label) && /^pass(?!w)|pass$|pwd?$/i.test(name);

/** Other backends send passwords as plain strings, so a text field's name counts too. */
export const isMasked = (field: AnyField): boolean =>
  field.secret ??
  (field.widget === 'password' ||
    readSelector(field)[1].type === 'password' ||
    (field.type === 'string' && (namesSecret(field.name) || isLabelledPassword(field))));
