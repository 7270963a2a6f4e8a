// What a document says about how a value is to be asked for, in the standard's keywords and in those of its users.
import type { MarkerOptions, Path } from '../../../../../core/src/index.js';
import { getOwn, isDict } from '../../../../../core/src/internal.js';
import { defined } from '../../../describe/state.js';
import type { Descriptor } from '../../../descriptor.js';
import {
  containsItself,
  type Document,
  flatten,
  keyword,
  oncePer,
  type Part,
  type Subschema,
} from '../document/document.js';
import { defaultOf } from '../judge/defaults.js';
import { markdownOf } from './html.js';
import { withLiteralMarks } from './marks.js';
import type { Shaper } from './shaper.js';

const textOf = (value: unknown) => (typeof value === 'string' && value.trim() ? value : undefined);
const scalarText = (value: unknown) => (typeof value === 'number' ? `${value}` : textOf(value));

/** What the subschemas say, where the first that has a keyword wins. */
type Said = Map<string, unknown>;

function saidBy(flat: Subschema[]): Said {
  const said: Said = new Map();
  for (const part of flat)
    for (const name of Object.keys(part)) if (said.get(name) === undefined) said.set(name, part[name]);
  return said;
}

const lowerCased = (name: unknown) => (typeof name === 'string' ? name.toLowerCase() : undefined);

/** The controls that react-jsonschema-form, Homebridge, Kubeapps or json-editor is told to use. */
const controlsOf = (said: Said) => [
  lowerCased(said.get('ui:widget') ?? said.get('widget') ?? said.get('render')),
  lowerCased(getOwn(said.get('x-schema-form'), 'type')),
  lowerCased(said.get('writtenFormat')),
];

/** An author who has quoted the `true` still means a secret, and to miss that would send it out. */
const isSecret = (said: Said, controls = controlsOf(said)) =>
  ['writeOnly', 'airbyte_secret'].some((name) => said.get(name) === true || said.get(name) === 'true') ||
  controls.includes('password');

/** Whether the value is secret in any of its branches. Its items and properties say so for themselves. */
function holdsSecret(document: Document, flat: Subschema[]): boolean {
  const found = new Set(flat);
  for (const part of found) {
    if (isSecret(saidBy([part]))) return true;
    for (const each of flatten(document, [...(part.anyOf ?? []), ...(part.oneOf ?? [])])) found.add(each);
  }
  return false;
}

/** The subschemas of a value that may be null, with its one other branch in place of the choice. */
export function withoutNull(document: Document, flat: Subschema[]): Subschema[] {
  const holder = flat.find(({ anyOf, oneOf }) => anyOf ?? oneOf);
  const branches = (holder?.anyOf ?? holder?.oneOf)?.filter((branch) => branch.type !== 'null');
  if (branches?.length !== 1) return flat;
  const around = flat.map((part) => (part === holder ? { ...part, anyOf: undefined, oneOf: undefined } : part));
  return [...around, ...flatten(document, branches)];
}

/** Some authors mark a required field in its title, which the form does itself. */
export const titleOf = (flat: Subschema[]): string | undefined =>
  textOf(keyword(flat, 'title'))?.replace(/\s+\*\s*$/, '');

export function orderOf(document: Document, parts: readonly Part[]): number | undefined {
  const flat = flatten(document, parts);
  const order: unknown = keyword(flat, 'order') ?? keyword(flat, 'propertyOrder');
  return typeof order === 'number' ? order : undefined;
}

function exampleOf(said: Said): string | undefined {
  const examples = said.get('examples') ?? said.get('example');
  return Array.isArray(examples) ? examples.map(scalarText).find(Boolean) : scalarText(examples);
}

function readAnnotations(document: Document, parts: readonly Part[]): MarkerOptions {
  const flat = withoutNull(document, flatten(document, parts));
  const said = saidBy(flat);
  const controls = controlsOf(said);
  const flag = (name: string) => said.get(name) === true || undefined;
  const isNested = flat.length > 1 || said.has('anyOf') || said.has('oneOf');
  const secret = isNested ? holdsSecret(document, flat) : isSecret(said, controls);
  const described = flat.find((part) => textOf(part.description ?? part.markdownDescription));
  const written = textOf(described?.description);
  const help = textOf(described?.markdownDescription) ?? (written && withLiteralMarks(written));
  const options = {
    label: titleOf(flat),
    help: help && markdownOf(help),
    // An example of a secret would look like one that is filled in.
    placeholder:
      scalarText(said.get('placeholder') ?? said.get('ui:placeholder')) ?? (secret ? undefined : exampleOf(said)),
    unit: textOf(said.get('units') ?? said.get('unit')),
    widget: flag('multiline') || controls.includes('textarea') ? 'textarea' : undefined,
    secret: secret || undefined,
    readOnly: flag('readOnly'),
    hidden: flag('hidden') ?? flag('airbyte_hidden') ?? (controls.includes('hidden') || undefined),
    deprecated: flag('deprecated'),
    default: said.has('default') ? defaultOf(document, parts) : undefined,
  };
  if (!said.has('x-fieldwright')) return options;
  const own = flat.map((part): unknown => part['x-fieldwright']).filter(isDict);
  return Object.assign(options, ...own.reverse());
}

const annotationsOfOne = oncePer<Subschema, MarkerOptions>((document, part) => readAnnotations(document, [part]));

/** The marker options that the subschemas of a value stand for. Those that they do not set are undefined. */
export function annotationsOf(document: Document, parts: readonly Part[]): MarkerOptions {
  const [only] = parts;
  return parts.length === 1 && typeof only === 'object'
    ? { ...annotationsOfOne(document, only) }
    : readAnnotations(document, parts);
}

export const holdsObject = (value: unknown): boolean =>
  Array.isArray(value) ? value.some(holdsObject) : isDict(value);

/** The marker options of a property: the document's, and above them the caller's hints. */
export function optionsOf({ document, hints, isSharing }: Shaper, parts: readonly Part[], path: Path): MarkerOptions {
  const options = annotationsOf(document, parts);
  // A form fills a default with the defaults inside it. That would write out all that is shared, or never end.
  if (holdsObject(options.default) && (isSharing || containsItself(document, parts))) options.default = undefined;
  if (!hints) return options;
  const written = flatten(document, parts).map((part) => document.sources.get(part));
  return { ...options, ...defined(hints(Object.assign({}, ...written.reverse()), [...path]) || {}) };
}

/** Those of the options that a descriptor can have without being a field's, as that of an item or a case. */
export function notesOf(options: MarkerOptions): Descriptor {
  const { label, help, placeholder, unit, width, widget, readOnly, hidden, deprecated } = options;
  const look = { label, help, placeholder, unit, width, widget, readOnly, hidden, deprecated };
  const { source, check, dependsOn } = options;
  return { ...look, source, check, dependsOn, default: options.default };
}
