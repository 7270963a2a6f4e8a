import { type OutputUnit, validate } from '@cfworker/json-schema';
import type { Path, ValidationError } from '../../../../core/src/errors/invalid.js';
import { getOwn } from '../../../../core/src/values/shape.js';
import type { Document, Part } from './document.js';

const judge = ({ draft = '2020-12', lookup }: Document, part: Part, value: unknown, stopsEarly: boolean) =>
  validate(value, part, draft, lookup, stopsEarly);

export const isValid = (document: Document, part: Part, value: unknown): boolean =>
  judge(document, part, value, true).valid;

/** Our code and message for a keyword. The validator's own messages quote the value, which may be a secret. */
const KEYWORDS: [keywords: RegExp, code: string, message: string][] = [
  [/^type$/, 'type', 'has the wrong type'],
  [/^(const|enum)$/, 'one_of', 'is not one of the allowed values'],
  [/^(exclusiveM|m)(in|ax)imum$/, 'invalid', 'is out of range'],
  [/^(min|max)(Length|Items|Properties)$/, 'invalid', 'has the wrong length'],
  [/^multipleOf$/, 'invalid', 'is not a multiple of the step'],
  [/^(pattern|format)$/, 'match', 'is not in the expected format'],
  [/^uniqueItems$/, 'unique', 'must not repeat an item'],
  [/^false$/, 'extra_key', 'is not allowed'],
  [/^(not|anyOf|oneOf|(min|max)?[cC]ontains)$/, 'invalid', 'does not fit the schema'],
];

function pathOf(pointer: string, root: unknown): Path {
  let value = root;
  return pointer
    .split('/')
    .slice(1)
    .map((part) => {
      const key = decodeURIComponent(part).replaceAll('~1', '/').replaceAll('~0', '~');
      const step = Array.isArray(value) ? Number(key) : key;
      value = getOwn(value, key);
      return step;
    });
}

function errorOf({ keyword, instanceLocation, error }: OutputUnit, root: unknown): ValidationError[] {
  const path = pathOf(instanceLocation, root);
  // The validator names a missing key only in its message.
  const [, missing] = /does not have (?:required property )?"(.*)"\.$/s.exec(error) ?? [];
  if (missing !== undefined)
    return [{ code: 'required', path: [...path, missing], params: {}, message: 'is required' }];
  const [, code, message] = KEYWORDS.find(([keywords]) => keywords.test(keyword)) ?? [];
  return code && message
    ? [{ code, path, params: { keyword }, message: code === 'invalid' ? `${message} (${keyword})` : message }]
    : [];
}

/** The validator's errors, without those that only say that something inside failed, or that one of several did. */
export function errorsOf(document: Document, value: unknown, stopsEarly: boolean): ValidationError[] {
  const errors: ValidationError[] = [];
  let choice: OutputUnit | undefined;
  for (const unit of judge(document, document.root, value, stopsEarly).errors) {
    const isInside =
      choice && (unit.keyword === 'false' || unit.keywordLocation.startsWith(`${choice.keywordLocation}/`));
    if (isInside && `${unit.instanceLocation}/`.startsWith(`${choice?.instanceLocation}/`)) continue;
    choice = /^(anyOf|oneOf|contains)$/.test(unit.keyword) ? unit : undefined;
    errors.push(...errorOf(unit, value));
  }
  return errors;
}
