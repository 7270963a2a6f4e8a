import { all } from '../../../core/src/combinators/all.js';
import { any, maybe } from '../../../core/src/combinators/any.js';
import { union } from '../../../core/src/combinators/union.js';
import { atLeastOne, exactlyOne } from '../../../core/src/dict/cross-field.js';
import { record } from '../../../core/src/dict/dict.js';
import { dictNode } from '../../../core/src/dict/dict-node.js';
import { exclusive, inclusive } from '../../../core/src/dict/groups.js';
import type { DictRule } from '../../../core/src/dict/key.js';
import { optional, required } from '../../../core/src/dict/markers.js';
import { remove } from '../../../core/src/dict/remove.js';
import { bind } from '../../../core/src/engine/bind.js';
import { defineComposite } from '../../../core/src/engine/define.js';
import { FAILED, type Rule } from '../../../core/src/engine/node.js';
import { clamp, length, range } from '../../../core/src/rules/bounds.js';
import { multiSelect, oneOf } from '../../../core/src/rules/choices.js';
import { unique } from '../../../core/src/rules/collections.js';
import { date, datetime } from '../../../core/src/rules/dates.js';
import { email, fqdnUrl, hostname, ip, match, url } from '../../../core/src/rules/formats.js';
import { anything, int } from '../../../core/src/rules/primitives.js';
import { defineText } from '../../../core/src/rules/text.js';
import { lazy } from '../../../core/src/structures/lazy.js';
import { exactSequence } from '../../../core/src/structures/sequences.js';
import type { Definition } from '../../../core/src/types/rules.js';
import { type Dict, getOwn, isDict, setOwn } from '../../../core/src/values/shape.js';
import { unknownDirective } from '../../../core/src/values/strptime.js';
import { TEXT_CHANGES } from '../../../core/src/values/text.js';
import type { Descriptor, Field } from '../descriptor.js';
import { defaultOf, hasTime, isSecretReference, textChangesOf } from './field-facts.js';
import { readOptions } from './options.js';
import { withSelectorKeys } from './selectors.js';

const FORMATS = { email, url, fqdnurl: fqdnUrl, hostname, ip };
const KEPT = { $secret: '' };

/** Gives errors the author's messages, and lets a reference to a stored secret pass unread. */
const annotated = (definition: Definition, { messages, secret }: Descriptor): Rule =>
  defineComposite('section', {}, (scope) => {
    const node = bind(definition, scope);
    return {
      children: [node],
      run(value, context) {
        if (secret && isSecretReference(value)) return value;
        const from = context.errors.length;
        const result = node.run(value, context);
        for (const error of context.errors.slice(from)) {
          const message = !error.path.length && getOwn(messages, error.code);
          if (typeof message === 'string') Object.assign(error, { message, params: { ...error.params, custom: true } });
        }
        return result;
      },
    };
  });

export type DefinitionOf = (descriptor: Descriptor) => Definition;

function markerOf(field: Field, definition: Definition): Definition {
  const { messages = {}, secret, sameAs, visible } = field;
  const message = messages?.same_as ?? messages?.exclusive ?? messages?.inclusive ?? messages?.required;
  const options = {
    default: defaultOf(field) as never,
    secret,
    sameAs: sameAs ?? undefined,
    visible: visible ?? undefined,
    message,
  };
  if (typeof field.exclusive === 'string') return exclusive(field.exclusive, definition, options);
  if (typeof field.inclusive === 'string') return inclusive(field.inclusive, definition, options);
  if (field.removed) return remove(definition, options);
  return (field.required ? required : optional)(definition, options);
}

/** A dict of the fields that ignores other keys, and sees secrets as the server will once it has restored them. */
function fieldsDefinition(fields: readonly Field[], definitionOf: DefinitionOf): Rule {
  const rules: DictRule<Dict>[] = fields.flatMap(({ messages, ...field }) => [
    ...(field.atLeastOne ?? []).map((keys) => atLeastOne(keys, { message: messages?.at_least_one })),
    ...(field.exactlyOne ?? []).map((keys) => exactlyOne(keys, { message: messages?.exactly_one })),
  ]);
  const entries = fields.map((field) => [field.name, markerOf(field, definitionOf(field))] as const);
  const stored = fields.filter((field) => field.secretSet);

  return defineComposite('section', {}, (scope) => {
    const node = dictNode(entries, { ...scope, rules }, undefined, () => true);
    return {
      children: [node],
      run(value, context) {
        if (!stored.length || !isDict(value)) return node.run(value, context);
        const input = { ...value };
        for (const { name, allow_none } of stored) {
          const given = getOwn(input, name);
          if (given === undefined || (given === null && !allow_none))
            setOwn(input, name, given === null ? undefined : KEPT);
        }
        const output = node.run(input, context);
        if (output !== FAILED)
          for (const { name } of stored) if (getOwn(output, name) === KEPT) delete (output as Dict)[name];
        return output;
      },
    };
  });
}

/** Makes the reader of descriptors for one document, whose recursive bodies are given. */
export function definitionReader(bodies: ReadonlyMap<unknown, Descriptor>): DefinitionOf {
  const recursions = new Map([...bodies].map(([id, body]) => [id, lazy(() => definitionOf(body))]));

  const typeOf = (descriptor: Descriptor): Definition => {
    const { type, item, key, schema = [], items = [], branches = [], discriminator, format } = descriptor;
    const values = () => readOptions(descriptor.options).map(([value]) => value);
    switch (type) {
      case 'string':
        return String;
      case 'integer':
        return int();
      case 'float':
        return Number;
      case 'boolean':
        return Boolean;
      case 'object':
        return Object;
      case 'constant':
        return descriptor.value ?? null;
      case 'select':
        return oneOf(values());
      case 'multi_select':
        return multiSelect(values());
      case 'datetime':
        // Another backend may know directives that we do not; it is then left to judge the text.
        if (unknownDirective(format ?? '')) return String;
        return (!format || hasTime(format) ? datetime : date)({ format: format ?? undefined });
      case 'expandable':
        return fieldsDefinition(schema, definitionOf);
      case 'list':
        return item ? [definitionOf(item)] : Array;
      case 'tuple':
        return exactSequence(items.map(definitionOf));
      case 'record':
        // Wrapped, because a bare string would be a fixed key.
        return record(all(definitionOf(key ?? {})), definitionOf(item ?? {}));
      case 'union':
        return discriminator ? union(discriminator, branches.map(definitionOf)) : any(...branches.map(definitionOf));
      case 'recursive':
      case 'ref':
        return recursions.get(descriptor.id) as Definition;
    }
    return anything();
  };

  const definitionOf: DefinitionOf = (given) => {
    if (given.unchecked) return anything();
    const descriptor = withSelectorKeys(given);
    const { type, pattern, format = '' } = descriptor;
    const value = { min: descriptor.valueMin ?? undefined, max: descriptor.valueMax ?? undefined };
    const size = { min: descriptor.lengthMin ?? undefined, max: descriptor.lengthMax ?? undefined };
    const [early = [], late = []] = textChangesOf(descriptor).map((names) =>
      names.map((name): Definition => defineText(name, TEXT_CHANGES[name])),
    );
    if (descriptor.clamp) early.push(clamp(value));

    // Transforms come before a choice is looked up, but after a plain type, whose error is the clearer one.
    const base = typeOf(descriptor);
    const steps: Definition[] = type === 'string' || type === 'integer' ? [base, ...early] : [...early, base];
    if (!descriptor.clamp && (value.min ?? value.max) !== undefined) {
      steps.push(
        range({ ...value, minIncluded: !descriptor.valueMinExcluded, maxIncluded: !descriptor.valueMaxExcluded }),
      );
    }
    if ((size.min ?? size.max) !== undefined) steps.push(length(size));
    if (pattern) steps.push(match(new RegExp(pattern, descriptor.patternFlags ?? '')));
    if (Object.hasOwn(FORMATS, format)) steps.push(FORMATS[format as 'ip']());
    if (descriptor.unique) steps.push(unique());
    steps.push(...late);

    let definition = steps.length > 1 ? all(...(steps as [Definition])) : base;
    if (descriptor.allow_none) definition = maybe(definition);
    return descriptor.messages || descriptor.secret ? annotated(definition, descriptor) : definition;
  };
  return definitionOf;
}
