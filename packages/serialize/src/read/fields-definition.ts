import {
  atLeastOne,
  type Definition,
  type DictRule,
  exactlyOne,
  exclusive,
  inclusive,
  optional,
  remove,
  required,
} from '../../../core/src/index.js';
import {
  childrenOf,
  type Dict,
  defineComposite,
  dictNode,
  FAILED,
  fail,
  getOwn,
  isDict,
  type Key,
  type MatchPattern,
  nest,
  type Rule,
  type Run,
  setOwn,
  unwrap,
} from '../../../core/src/internal.js';
import { byCase } from '../describe/cases.js';
import { noted } from '../describe/notes.js';
import { defined } from '../describe/state.js';
import type { Descriptor, Field, Test } from '../descriptor.js';
import { passes } from './accepts.js';
import { allowsNull, defaultOf, inCase } from './field-facts.js';
import { isShownOnly } from './own-meaning.js';
import { withSelectorKeys } from './selectors.js';

export type DefinitionOf = (descriptor: Descriptor) => Definition;

const KEPT = { $secret: '' };

const dependsOnTests = ({ shownWhen, requiredWhen, cases }: Field) => !!(shownWhen ?? requiredWhen ?? cases);

/** Says what a field that depends on tests may be, and lets any value through: `testedField` is its judge. */
function testedDefinition(field: Field, definitionOf: DefinitionOf): Definition {
  const { shownWhen, requiredWhen, cases = [] } = field;
  const inOneCase = (descriptor: Field) => {
    const { source, check, dependsOn } = descriptor;
    return noted(definitionOf(descriptor), { source, check, dependsOn });
  };
  const others = cases.map((each) => inOneCase(inCase(field, each)));
  const tests = cases.map(({ when }) => when);
  return noted(byCase(definitionOf(field), others, tests), { shownWhen, requiredWhen });
}

function markerOf(field: Field, definitionOf: DefinitionOf): Definition {
  const functions = { source: field.source, check: field.check, dependsOn: field.dependsOn };
  if (dependsOnTests(field))
    return optional(testedDefinition(field, definitionOf), defined({ ...functions, secret: field.secret }));
  const definition = definitionOf(field);
  const { messages, secret, sameAs, visible } = field;
  const message = messages?.same_as ?? messages?.exclusive ?? messages?.inclusive ?? messages?.required;
  const fallback = defaultOf(withSelectorKeys(field)) as never;
  const options = { ...functions, default: fallback, secret, sameAs, visible, message };
  if (typeof field.exclusive === 'string') return exclusive(field.exclusive, definition, options);
  if (typeof field.inclusive === 'string') return inclusive(field.inclusive, definition, options);
  if (field.removed) return remove(definition, options);
  return (field.required && !isShownOnly(field) ? required : optional)(definition, options);
}

/** Checks a field that depends on tests. They read the input as it came, so it takes the whole object. */
function testedField(field: Field, key: Key): Run {
  const { name, shownWhen, requiredWhen, cases = [] } = field;
  const [plain = key.node, ...nodes] = childrenOf(unwrap(key.node));
  return (input, context) => {
    const holds = (test: Test) => passes(test, (key) => getOwn(input, key));
    if (shownWhen && !holds(shownWhen)) return;
    const from = context.errors.length;
    const value = getOwn(input, name);
    const isRequired = (field.required && field.default === undefined) || (requiredWhen && holds(requiredWhen));
    if (value !== undefined) (nodes[cases.findIndex(({ when }) => holds(when))] ?? plain).run(value, context);
    else if (isRequired) fail(context, 'required', {}, 'is required');
    nest(context, from, name);
  };
}

/** `null` clears a secret unless it is a value. With no type only the server knows, so that is no reason to refuse it. */
const mayKeepNull = (field: Field) => allowsNull(field) && !!(field.type || field.allow_none || field.required);

/** The input as the server will see it once it has restored the secrets that it holds. */
function withStoredSecrets(value: Dict, stored: readonly Field[]): Dict {
  const input = { ...value };
  for (const field of stored) {
    const { name } = field;
    const given = getOwn(input, name);
    if (given === undefined) setOwn(input, name, KEPT);
    if (given === null && !mayKeepNull(field)) setOwn(input, name, undefined);
  }
  return input;
}

/** A dict of an `expandable`'s fields. Other keys are no error, and are kept where the descriptor takes them. */
export function fieldsDefinition({ schema = [], extra, rest }: Descriptor, definitionOf: DefinitionOf): Rule {
  const rules: DictRule<Dict>[] = schema.flatMap(({ messages, ...field }) => [
    ...(field.atLeastOne ?? []).map((keys) => atLeastOne(keys, { message: messages?.at_least_one })),
    ...(field.exactlyOne ?? []).map((keys) => exactlyOne(keys, { message: messages?.exactly_one })),
  ]);
  const entries = schema.map((field) => [field.name, markerOf(field, definitionOf)] as const);
  const stored = schema.filter((field) => field.secretSet);
  const takeOther: MatchPattern = (name, value, output) => {
    if (extra || rest) setOwn(output, name, value);
    return true;
  };

  return defineComposite('section', {}, (scope) => {
    const node = dictNode(entries, { ...scope, rules }, undefined, takeOther);
    const tested = node.keys.flatMap((key, index) => {
      const field = schema[index];
      return field && dependsOnTests(field) ? testedField(field, key) : [];
    });
    return {
      children: [node],
      run(value, context) {
        if (!isDict(value)) return node.run(value, context);
        const from = context.errors.length;
        const input = stored.length ? withStoredSecrets(value, stored) : value;
        const output = node.run(input, context);
        context.depth++;
        for (const run of tested) if (context.limit) run(input, context);
        context.depth--;
        if (output === FAILED || context.errors.length > from) return FAILED;
        for (const { name } of stored) if (getOwn(output, name) === KEPT) delete (output as Dict)[name];
        return output;
      },
    };
  });
}
