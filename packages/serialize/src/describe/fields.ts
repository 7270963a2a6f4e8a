import { type DictNode, fieldsOf, findNonJson, fresh, getOwn, isTag, type Key } from '../../../core/src/internal.js';
import type { Field } from '../descriptor.js';
import { ownMeaningOf } from '../read/own-meaning.js';
import { type Described, defined, enter, isShowable, leaveToServer, type Place } from './state.js';
import { describeValue } from './value.js';

interface DescribedField extends Described<Field> {
  key: Key;
  place: Place;
  /** The descriptor does not even say whether the key will have a value. */
  mayVanish?: boolean;
}

const isJson = (value: unknown) => !findNonJson(value);

function autocompleteOf(name: string, isSecret: boolean) {
  if (name === 'username') return name;
  if (name === 'password') return 'current-password';
  return isSecret ? 'new-password' : undefined;
}

function describeField(key: Key, node: DictNode, outer: Place): DescribedField {
  const { name, options, marker } = key;
  const { label, help, placeholder, widget, unit, width, readOnly, hidden, deprecated, description } = options;
  const secret = (outer.secret && !isTag(key)) || !!options.secret;
  // A confirmation is not stored, so it is set where the secret that it confirms is.
  const current = getOwn(outer.suggested, secret ? (options.sameAs ?? name) : name);
  const place = enter(outer, name, current, secret);
  const { descriptor, opaque } = describeValue(key.node, place);
  const isSection = descriptor.type === 'expandable';

  const field: Field = Object.assign(
    descriptor,
    defined({
      name,
      // voluptuous-serialize calls a removed key required where the schema is, though voluptuous does not demand it.
      required: key.required || (marker === 'remove' && !!node.params.required && !node.params.partial),
      removed: marker === 'remove' || undefined,
      optional: /^(optional|exclusive|inclusive)$/.test(marker) || undefined,
      label,
      help,
      placeholder,
      widget,
      unit,
      width,
      readOnly: readOnly || undefined,
      hidden: hidden || undefined,
      deprecated: deprecated || undefined,
      description,
      autocomplete: options.autocomplete ?? (isSection ? undefined : autocompleteOf(name, secret)),
      secret: (secret && !isSection) || undefined,
    }),
  );
  const { message } = options;
  if (message) {
    const code = options.sameAs === undefined ? (key.options.group === undefined ? 'required' : marker) : 'same_as';
    field.messages = { ...field.messages, ...(key.required && { required: message }), [code]: message };
  }

  const described: DescribedField = { descriptor: field, opaque, key, place };
  const written = getOwn(description, 'suggested_value');
  if (secret && written !== undefined)
    field.description = defined({ ...(description as object), suggested_value: undefined });
  if (field.secret && (current ?? written ?? key.fallback ?? '') !== '') field.secretSet = true;
  outer.options.addSuggestion?.(field, key, current);

  if (key.fallback !== undefined) {
    const fallback = secret ? undefined : fresh(key.fallback);
    if (isShowable(key.node, fallback, outer)) field.default = fallback;
    else {
      // The browser cannot fill this default in, so it must not ask for the key either.
      if (!field.secretSet) field.required = false;
      if (!field.secret) leaveToServer(field, place, 'default');
      described.opaque = described.mayVanish = true;
    }
  }
  Object.assign(field, ownMeaningOf(field));
  return described;
}

/** Adds what holds between keys, where the browser can work it out as the server will. */
function relate(fields: DescribedField[], node: DictNode, place: Place): void {
  const byName = new Map(fields.map((field) => [field.key.name, field]));
  const named = (name: string | undefined) => byName.get(name as string) as DescribedField;
  const isPartial = !!node.params.partial;

  const settled = new Set<DescribedField>();
  const settleVisible = (field: DescribedField) => {
    const { visible } = field.key.options;
    if (visible === undefined || settled.has(field)) return;
    settled.add(field);
    const controllers = fieldsOf(visible).map(named);
    controllers.forEach(settleVisible);
    if (!isPartial && isJson(visible) && !controllers.some((controller) => controller.opaque)) {
      field.descriptor.visible = visible;
      return;
    }
    // Always shown and never refused, since only the server knows whether it counts.
    Object.assign(field.descriptor, { required: false, unchecked: true });
    leaveToServer(field.descriptor, field.place, 'condition');
    field.opaque = field.mayVanish = true;
  };
  fields.forEach(settleVisible);

  for (const field of fields) {
    const { descriptor, key } = field;
    const { sameAs } = key.options;
    if (sameAs !== undefined) {
      if (field.opaque || named(sameAs).opaque) leaveToServer(descriptor, field.place, 'sameAs');
      else descriptor.sameAs = sameAs;
    }
    if (key.options.group === undefined || (isPartial && key.marker === 'inclusive')) continue;
    const members = fields.filter(
      (other) => other.key.options.group === key.options.group && other.key.marker === key.marker,
    );
    if (members.some((member) => member.mayVanish)) leaveToServer(descriptor, field.place, 'group');
    else descriptor[key.marker] = key.options.group;
  }

  for (const { kind, keys, at, message } of node.rules) {
    const members = keys.map(named);
    const [first] = members;
    if (first && kind !== 'rule' && !isPartial && !members.some((member) => member.mayVanish)) {
      const property = kind === 'at_least_one' ? 'atLeastOne' : 'exactlyOne';
      first.descriptor[property] = [...(first.descriptor[property] ?? []), [...keys]];
      if (message) first.descriptor.messages = { ...first.descriptor.messages, [kind]: message };
    } else {
      const blamed = at === undefined ? (first ? members : fields) : [named(at)];
      for (const { descriptor, key } of blamed) leaveToServer(descriptor, enter(place, key.name), 'acrossKeys');
    }
  }
}

export function describeFields(node: DictNode, place: Place): Described<Field[]> {
  const fields = node.keys.map((key) => describeField(key, node, place));
  if (node.runKeys) relate(fields, node, place);
  return { descriptor: fields.map((field) => field.descriptor), opaque: fields.some((field) => field.opaque) };
}
