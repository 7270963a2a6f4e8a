import { type DictNode, fieldsOf, getOwn, isGrouped, isJson, isTag, type Key } from '../../../core/src/internal.js';
import type { Field } from '../descriptor.js';
import { addOwnMeaning } from '../read/own-meaning.js';
import { type DescribedField, defined, enter, fieldFinder, leaveToServer, type Place, showDefault } from './state.js';
// biome-ignore lint/suspicious/noImportCycles: a field has a value, which may be a dict of fields
import { describeValue } from './value.js';

function autocompleteOf(name: string, isSecret: boolean) {
  if (name === 'username') return name;
  if (name === 'password') return 'current-password';
  return isSecret ? 'new-password' : undefined;
}

/** What a key's marker and options say. A section has no control of its own, so it is no secret and gets no hint. */
function keysOfMarker(key: Key, { params }: DictNode, secret: boolean, isSection: boolean): Field {
  const { name, options, marker } = key;
  const { label, help, placeholder, widget, unit, width, readOnly, hidden, deprecated, description } = options;
  return defined({
    name,
    // voluptuous-serialize calls a removed key required where the schema is, though voluptuous does not demand it.
    required: key.required || (marker === 'remove' && !!params.required && !params.partial),
    removed: marker === 'remove' || undefined,
    optional: marker === 'optional' || isGrouped(key) || undefined,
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
    source: options.source,
    check: options.check,
    dependsOn: options.dependsOn,
    autocomplete: options.autocomplete ?? (isSection ? undefined : autocompleteOf(name, secret)),
    secret: (secret && !isSection) || undefined,
  });
}

/** Of a secret's value, whether stored, suggested or a default, only the fact that there is one goes out. */
function hideSecret({ descriptor, key, place }: DescribedField, outer: Place): void {
  const { options, fallback } = key;
  const written = getOwn(options.description, 'suggested_value');
  // Only an object has such a key.
  if (place.secret && written !== undefined)
    descriptor.description = defined({ ...(options.description as object), suggested_value: undefined });
  // A default is no value of a section that may be left out, and must not make that count as begun.
  const hasObject = !outer.path.length || outer.suggested !== undefined;
  const value = place.suggested ?? written ?? (hasObject ? fallback : '') ?? '';
  if (descriptor.secret && value !== '') descriptor.secretSet = true;
}

function addDefault(field: DescribedField): void {
  const { descriptor, key, place } = field;
  if (showDefault(descriptor, key.node, key.fallback, place)) return;
  // The browser cannot fill this default in, so it must not ask for the key either.
  if (!descriptor.secretSet) descriptor.required = false;
  if (!descriptor.secret) leaveToServer(descriptor, place, 'default');
  // Nor must the defaults of a section's fields take its place.
  if (descriptor.schema) descriptor.sparse = true;
  field.opaque = true;
}

function describeField(key: Key, node: DictNode, outer: Place): DescribedField {
  const { name, options } = key;
  const secret = (outer.secret && !isTag(key)) || !!options.secret;
  // A confirmation is not stored, so it is set where the secret that it confirms is.
  const current = getOwn(outer.suggested, secret ? (options.sameAs ?? name) : name);
  const place = enter(outer, name, current, secret);
  const { descriptor: ofValue, opaque } = describeValue(key.node, place);
  const descriptor = Object.assign(ofValue, keysOfMarker(key, node, secret, ofValue.type === 'expandable'));
  const field = { descriptor, opaque, key, place };
  hideSecret(field, outer);
  outer.options.addSuggestion?.(descriptor, key, current);
  if (key.fallback !== undefined) addDefault(field);
  addOwnMeaning(descriptor);
  return field;
}

/** Adds each `visible` that the browser can work out as the server will. */
function addConditions(fields: DescribedField[], { params }: DictNode): void {
  const named = fieldFinder(fields);
  const settled = new Set<DescribedField>();
  // The keys that a condition reads come first, since their own conditions may make them opaque.
  const settle = (field: DescribedField) => {
    const { descriptor, key, place } = field;
    const { visible } = key.options;
    if (visible === undefined || settled.has(field)) return;
    settled.add(field);
    const controllers = fieldsOf(visible).map(named);
    controllers.forEach(settle);
    if (params.partial || !isJson(visible) || controllers.some(({ opaque }) => opaque)) {
      // Always shown and never refused, since only the server knows whether it counts.
      descriptor.required = false;
      descriptor.unchecked = true;
      leaveToServer(descriptor, place, 'condition');
      field.opaque = true;
    } else descriptor.visible = visible;
  };
  fields.forEach(settle);
}

export function describeFields(node: DictNode, place: Place): DescribedField[] {
  const fields = node.keys.map((key) => describeField(key, node, place));
  if (node.runKeys) addConditions(fields, node);
  place.options.addKeyRules?.(fields, node);
  return fields;
}
