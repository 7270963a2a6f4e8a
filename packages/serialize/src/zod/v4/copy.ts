import type { Side, TwinOf } from '../twins.js';
import { CHILD_KEYS, classOf, type Def, defOf, isPreprocess, type Zod4 } from './nodes.js';

/** A copy of a definition. Its getters stay getters, since one may make a default anew. */
function copyOf(def: Def, changes: Partial<Def>): Def {
  // `_cachedInner` is where a lazy schema keeps what it stands for.
  const { _cachedInner, ...properties } = Object.getOwnPropertyDescriptors(def) as PropertyDescriptorMap;
  return Object.defineProperties({}, { ...properties, ...Object.getOwnPropertyDescriptors(changes) }) as Def;
}

/** The keys are copied when they are first read, since one may lead back to the object. */
function twinShape(shape: Record<string, Zod4>, twinOf: TwinOf<Zod4>): Record<string, Zod4> {
  const twins = {};
  for (const name of Reflect.ownKeys(shape))
    Object.defineProperty(twins, name, { enumerable: true, get: () => twinOf(Reflect.get(shape, name)) });
  return twins;
}

/** A key stays text. In Zod 4.1, `z.partialRecord()` is known only by the list of values that it takes off its key. */
function keyTwin(key: Zod4, outputTwinOf: TwinOf<Zod4>): Zod4 {
  const twin = outputTwinOf(key);
  Object.defineProperty(twin._zod, 'values', { value: key._zod.values, configurable: true });
  return twin;
}

function twinParts(node: Zod4, { twinOf, outputTwinOf }: Side<Zod4>): Partial<Def> {
  const def = defOf(node);
  const parts: Partial<Def> = {};
  for (const key of CHILD_KEYS) {
    const child = def[key];
    if (child) parts[key] = key === 'out' && !isPreprocess(def) ? outputTwinOf(child) : twinOf(child);
  }
  if (def.keyType) parts.keyType = keyTwin(def.keyType, outputTwinOf);
  if (def.options) parts.options = def.options.map(twinOf);
  if (def.items) parts.items = def.items.map(twinOf);
  if (def.shape) parts.shape = twinShape(def.shape, twinOf);
  const { innerType } = node._zod;
  if (def.type === 'lazy' && innerType) parts.getter = () => twinOf(innerType);
  return parts;
}

/** A new node like this one, with twins for its parts and these changes to its definition. */
export function copyNode(node: Zod4, side: Side<Zod4>, changes: Partial<Def>): Zod4 {
  const copy = new node._zod.constr(copyOf(copyOf(defOf(node), twinParts(node, side)), changes));
  copy._zod.bag.Class = classOf(node);
  return copy;
}
