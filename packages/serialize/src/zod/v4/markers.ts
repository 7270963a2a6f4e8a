// The marker options that `.meta()` gives.
import type { MarkerOptions } from '../../../../core/src/index.js';
import { isDict } from '../../../../core/src/internal.js';
import { type Def, defOf, hasDefault, innerOf, isPreprocess, type Zod4 } from './nodes.js';

export type MetaOf = (node: Zod4) => Readonly<Record<string, unknown>> | undefined;
export type MarkersOf = (node: Zod4) => MarkerOptions;

const isText = (value: unknown) => typeof value === 'string';
const isFlag = (value: unknown) => typeof value === 'boolean';
/** A mistake in the rest of it is then reported, and not passed over. */
const isMeantAsCondition = (value: unknown) => isDict(value) && ('field' in value || 'conditions' in value);

/** Other tools read `.meta()` too, so a key is taken for an option only where its value is one. */
const OPTION_TESTS: Record<keyof MarkerOptions, (value: unknown) => boolean> = {
  default: (value) => value !== undefined,
  message: isText,
  // A text is Zod's own description, which becomes the help.
  description: isDict,
  label: isText,
  help: isText,
  placeholder: isText,
  autocomplete: isText,
  widget: isText,
  unit: isText,
  width: (value) => typeof value === 'number' && value > 0 && value <= 1,
  readOnly: isFlag,
  hidden: isFlag,
  deprecated: isFlag,
  source: isText,
  check: isText,
  dependsOn: (value) => Array.isArray(value) && value.every(isText),
  secret: isFlag,
  // An address is schema.org's `sameAs`.
  sameAs: (value) => isText(value) && !value.includes('://'),
  visible: (value) => isFlag(value) || [value].flat().every(isMeantAsCondition),
};

function optionsIn(meta: ReturnType<MetaOf> = {}): MarkerOptions {
  const options = Object.entries(OPTION_TESTS)
    .filter(([name, fits]) => fits(meta[name]))
    .map(([name]) => [name, meta[name]]);
  const own = meta['x-fieldwright'];
  return { ...Object.fromEntries(options), ...(isDict(own) && own) };
}

/** What `.or()` adds to let a field be blank. */
const isBlank = ({ type, values }: Def) =>
  type === 'null' || type === 'undefined' || (type === 'literal' && !!values?.every((value) => (value ?? '') === ''));

/** The one option of a union that is not a blank. */
function mainOptionOf({ options = [] }: Def): Zod4 | undefined {
  const others = options.filter((option) => !isBlank(defOf(option)));
  return others.length === 1 ? others[0] : undefined;
}

/** Makes the reader of a node's options: those of its whole chain, where a later `.meta()` wins over an earlier one. */
export function markerReader(metaOf: MetaOf): MarkersOf {
  const known = new Map<Zod4, MarkerOptions>();

  function inherited(node: Zod4): MarkerOptions {
    const def = defOf(node);
    const inner = innerOf(node) ?? mainOptionOf(def);
    if (!inner) return {};
    // The default of a pipe's far end would not fit its input.
    const { default: _, ...ofOutput } = def.out && !isPreprocess(def) ? markersOf(def.out) : {};
    const options = { ...ofOutput, ...markersOf(inner) };
    return hasDefault(def) && 'default' in options ? { ...options, default: undefined } : options;
  }

  function markersOf(node: Zod4): MarkerOptions {
    if (!known.has(node)) {
      // A lazy schema may lead back to itself.
      known.set(node, {});
      known.set(node, { ...inherited(node), ...optionsIn(metaOf(node)) });
    }
    return known.get(node) ?? {};
  }
  return markersOf;
}
