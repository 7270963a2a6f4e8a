// The validator's own messages quote the value, which may be a secret. Ours are those of the rule that says the same.

import type { ValidationError } from '../../../../../core/src/index.js';
import { type Params, toNode, validate } from '../../../../../core/src/internal.js';
import type { Document, Subschema } from '../document/document.js';
import { ASSERTIONS } from '../document/keywords.js';
import { ruleOfKeyword } from '../shape/scalars.js';
import { isValid } from './verdict.js';

export const errorOf = (code: string, message: string, params: Params = {}): ValidationError => ({
  code,
  path: [],
  params,
  message,
});

/** For a keyword that none of our rules stands for, or whose rule is a little wider. */
function plainError(name: string, { format, multipleOf }: Subschema): ValidationError {
  const params = { keyword: name };
  if (name === 'multipleOf')
    return errorOf('invalid', `must be a multiple of ${multipleOf}`, { ...params, step: multipleOf });
  if (name === 'format') return errorOf('match', `must have the format ${format}`, { ...params, format });
  if (name === 'const' || name === 'enum') return errorOf('one_of', 'is not one of the allowed values', params);
  return errorOf('invalid', `does not fit the schema (${name})`, params);
}

/** The error that one of our rules has for a value, if it has one. */
export function errorByRule(rule: unknown, value: unknown): ValidationError | undefined {
  const result = rule === undefined ? undefined : validate(toNode(rule), value);
  return result?.success === false ? result.errors[0] : undefined;
}

/** The first thing that a subschema finds wrong with the value itself. */
export function keywordError(document: Document, part: Subschema, value: unknown): ValidationError | undefined {
  const name = ASSERTIONS.find((each) => part[each] !== undefined && !isValid(document, { [each]: part[each] }, value));
  return name === undefined ? undefined : (errorByRule(ruleOfKeyword(name, part), value) ?? plainError(name, part));
}
