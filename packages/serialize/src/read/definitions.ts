import {
  all,
  any,
  anything,
  check,
  clamp,
  type Definition,
  date,
  datetime,
  email,
  exactSequence,
  fqdnUrl,
  host,
  hostname,
  int,
  ip,
  lazy,
  length,
  match,
  maybe,
  multiSelect,
  oneOf,
  range,
  record,
  union,
  unique,
  url,
} from '../../../core/src/index.js';
import {
  bind,
  defineComposite,
  type FormatKind,
  fileWithin,
  getOwn,
  isDict,
  type Rule,
  readIsoClock,
  strptime,
  textChange,
  unknownDirective,
} from '../../../core/src/internal.js';
import type { Descriptor, Field } from '../descriptor.js';
import { hasType } from './accepts.js';
import { hasTime, isSecretReference, textChangesOf } from './field-facts.js';
import { type DefinitionOf, fieldsDefinition } from './fields-definition.js';
import { fileLimitsOf } from './file-limits.js';
import { isFormat, resembles } from './formats.js';
import { readOptions } from './options.js';
import { withSelectorKeys } from './selectors.js';

const FORMATS: Record<FormatKind, () => Definition> = { email, url, fqdnurl: fqdnUrl, host, hostname, ip };

/** Whether a value is not for the descriptor to judge: a reference to a stored secret, or of a type that it leaves open. */
function passesUnread(descriptor: Descriptor, value: unknown): boolean {
  const { secret, looseType, discriminator } = descriptor;
  if (secret && isSecretReference(value)) return true;
  return !!looseType && !(discriminator ? isDict(value) : hasType(descriptor, value));
}

/** Gives errors the author's messages, and lets pass what is not to be read. */
const annotated = (definition: Definition, descriptor: Descriptor): Rule =>
  defineComposite('section', {}, (scope) => {
    const node = bind(definition, scope);
    return {
      children: [node],
      run(value, context) {
        if (passesUnread(descriptor, value)) return value;
        const from = context.errors.length;
        const result = node.run(value, context);
        for (const error of context.errors.slice(from)) {
          const message = !error.path.length && getOwn(descriptor.messages, error.code);
          if (typeof message === 'string') Object.assign(error, { message, params: { ...error.params, custom: true } });
        }
        return result;
      },
    };
  });

/** Where no tag tells branches apart, a server masks a key that is secret in any of them. */
function sharingSecrets(branches: Descriptor[]): Descriptor[] {
  const names = new Set(
    branches.flatMap(({ schema = [] }) => schema.filter(({ secret }) => secret).map(({ name }) => name)),
  );
  const masked = (field: Field) => (names.has(field.name) ? { ...field, secret: true } : field);
  return branches.map((branch) => (branch.schema ? { ...branch, schema: branch.schema.map(masked) } : branch));
}

function formatOf(format: FormatKind, { looseFormat }: Descriptor): Definition {
  const rule = FORMATS[format]();
  return looseFormat
    ? any(
        rule,
        check((value) => typeof value === 'string' && resembles(format, value)),
      )
    : rule;
}

function clockOf({ format, selector }: Descriptor): Definition {
  // Another backend may know directives that we do not; it is then left to judge the text.
  if (unknownDirective(format ?? '')) return String;
  const exact = (!format || hasTime(format) ? datetime : date)({ format });
  if (!selector || !format || !hasTime(format)) return exact;
  // Home Assistant also reads a time without seconds, and a T or a zone in a moment.
  const isOtherSpelling = (value: unknown) => {
    const clock = typeof value === 'string' ? readIsoClock(value) : undefined;
    const seconds = clock?.time.length === 5 ? ':00' : '';
    return !!clock && !!strptime(format)(`${clock.day} ${clock.time}${seconds}`.trim());
  };
  return any(exact, check(isOtherSpelling));
}

/** Makes the reader of descriptors for one document, whose recursive bodies are given. */
export function definitionReader(
  bodies: ReadonlyMap<unknown, Descriptor>,
  mend = (fields: Field[]) => fields,
): DefinitionOf {
  const recursions = new Map([...bodies].map(([id, body]) => [id, lazy(() => definitionOf(body))]));

  const typeOf = (descriptor: Descriptor): Definition => {
    const { type, item, key, items = [], branches = [], discriminator } = descriptor;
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
        return clockOf(descriptor);
      case 'file':
        return fileWithin(fileLimitsOf(descriptor));
      case 'expandable':
        return fieldsDefinition({ ...descriptor, schema: mend(descriptor.schema ?? []) }, definitionOf);
      case 'list':
        return item ? [definitionOf(item)] : Array;
      case 'tuple':
        return exactSequence(items.map(definitionOf));
      case 'record':
        // Wrapped, because a bare string would be a fixed key.
        return record(all(definitionOf(key ?? {})), definitionOf(item ?? {}));
      case 'union':
        return discriminator
          ? union(discriminator, branches.map(definitionOf))
          : any(...sharingSecrets(branches).map(definitionOf));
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
      names.map((name): Definition => textChange(name)),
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
    if (isFormat(format)) steps.push(formatOf(format, descriptor));
    if (descriptor.unique) steps.push(unique());
    steps.push(...late);

    let definition = steps.length > 1 ? all(...(steps as [Definition])) : base;
    if (descriptor.allow_none) definition = maybe(definition);
    return descriptor.messages || descriptor.secret || descriptor.looseType
      ? annotated(definition, descriptor)
      : definition;
  };
  return definitionOf;
}
