import {
  isCheck,
  isLeaf,
  isTextChange,
  isTypeCheck,
  type Kind,
  type Node,
  TEXT_CHANGES,
} from '../../../core/src/internal.js';
import type { Descriptor } from '../descriptor.js';
// biome-ignore lint/suspicious/noImportCycles: a value may be a container, whose parts are values
import { describeContainer } from './containers.js';
import { describeLeaf, SOME_TEXT } from './leaves.js';
import { mergeDescriptors } from './merge.js';
import { type Described, leaveToServer, type Place } from './state.js';
import { type Step, stepsOf } from './steps.js';

/** What is known once the first steps of a pipeline have been folded into flat keys. */
interface Fold extends Described {
  /** The author's messages, by error code. */
  messages: Record<string, string>;
  /** The text changes that come after a check. */
  afterChecks: string[];
  /** Whether `null` has been let through, or turned into a default, by every step so far. Undefined: none has said. */
  allowsNull?: boolean | undefined;
  nullIsGone?: boolean;
  /** A step has checked more than the type. */
  isChecked?: boolean;
  isCustom?: boolean;
}

/** The error code of each kind of rule, where the schema that `deserialize` builds reports another. */
const CODES: Partial<Record<Kind, string>> = { enum_of: 'one_of', enum_name: 'one_of', fqdnurl: 'url', port: 'range' };

const isOnlyType = (keys: Descriptor) => !!keys.type && Object.keys(keys).length === 1;

/** Flat keys have one order of their own. Whether that still says the same with this rule after those so far. */
function canFollow(fold: Fold, node: Node, keys: Descriptor): boolean {
  const { type, item, unique } = fold.descriptor;
  // Of a list whose items are converted, the length at least is still known.
  if (fold.opaque && !(node.kind === 'length' && item && !item.serverCheck)) return false;
  if (fold.afterChecks.length) return isTextChange(node.kind);
  if (node.kind === 'coerce') return fold.isCustom || type === keys.type || !(fold.isChecked || type);
  if (node.kind === 'clamp') return !fold.isChecked;
  // A list's items are checked before its uniqueness, never after.
  return isLeaf(node) || !unique;
}

/** Nothing is known of a custom serializer's keys, so later ones simply replace them. */
const merge = (fold: Fold, keys: Descriptor) =>
  fold.isCustom ? { ...fold.descriptor, ...keys } : mergeDescriptors(fold.descriptor, keys);

/** What is known of `null` after one more rule. `keys` are the rule's own. */
function nullAfter(
  allowsNull: boolean | undefined,
  { node, nullable }: Step,
  keys: Descriptor | undefined,
  isKept: boolean,
) {
  if (nullable || keys?.allow_none) return allowsNull ?? true;
  // A recursion or a union answers for `null` inside.
  const refusesNull = node.test ? !node.test(null) : keys && !keys.id && !keys.branches;
  if (refusesNull) return false;
  return allowsNull && isKept && !isCheck(node) ? undefined : allowsNull;
}

const changesCase = (descriptor: Descriptor) =>
  Object.keys(TEXT_CHANGES).some((name) => name !== 'strip' && descriptor[name]);

/** Takes on a rule whose keys have been merged with those so far. */
function keepRule(fold: Fold, { kind }: Node, merged: Descriptor, place: Place): void {
  const { descriptor, afterChecks } = fold;
  fold.descriptor = merged;
  // Flat keys say strip, then case, then checks.
  if (!isTextChange(kind) || !(fold.isChecked || afterChecks.length || changesCase(descriptor))) return;
  leaveToServer(merged, place, 'lateTransform', kind);
  // One that also ran earlier cannot stand in both places.
  if (descriptor[kind]) fold.opaque = true;
  else afterChecks.push(kind);
}

function addRule(fold: Fold, step: Step, place: Place): void {
  const { node, message = node.message } = step;
  place.options.doubts?.noteRule(node);
  const knownLazies = place.lazies.size;
  const own = isLeaf(node)
    ? { descriptor: describeLeaf(node), opaque: node.kind === 'enum_name' }
    : describeContainer(node, place, step.collapsed);
  const takesText = own?.descriptor === SOME_TEXT;
  const keys = takesText ? undefined : own?.descriptor;
  const merged = keys && canFollow(fold, node, keys) && merge(fold, keys);
  if (!fold.opaque && !fold.nullIsGone) fold.allowsNull = nullAfter(fold.allowsNull, step, keys, !!merged);

  if (merged) {
    keepRule(fold, node, merged, place);
    fold.opaque ||= own?.opaque;
    fold.isChecked ||= isCheck(node) && !isTypeCheck(node);
    if (message) fold.messages[CODES[node.kind] ?? (isOnlyType(keys) ? 'type' : node.kind)] = message;
  } else {
    // What is dropped here must not be referred to elsewhere.
    for (const lazy of [...place.lazies.keys()].slice(knownLazies)) place.lazies.delete(lazy);
    if (takesText && !fold.opaque) fold.descriptor.type ||= 'string';
    leaveToServer(fold.descriptor, place, keys ? 'order' : 'rule', node.kind);
    fold.opaque ||= !isCheck(node);
  }
}

function addCustom(fold: Fold, custom: Descriptor, nullable: boolean): void {
  fold.descriptor = { ...fold.descriptor, ...custom };
  fold.allowsNull ??= nullable;
  fold.isCustom = true;
}

function addDefaultTo(fold: Fold, place: Place): void {
  leaveToServer(fold.descriptor, place, 'defaultTo');
  fold.allowsNull ??= true;
  fold.nullIsGone = true;
}

/** Describes a node by folding its steps into flat keys, as far as those can say the same. */
export function describeValue(node: Node, place: Place): Described {
  // Many values are a bare type, which leaves nothing to fold.
  const bare = isTypeCheck(node) && !node.message && !place.options.customSerializer && describeLeaf(node);
  if (bare) return { descriptor: bare };

  const steps = stepsOf({ node, nullable: false }, place);
  const fold: Fold = { descriptor: {}, messages: {}, afterChecks: [] };
  for (const step of steps) {
    if (step.custom) addCustom(fold, step.custom, step.nullable);
    else if (step.node.kind === 'default_to') addDefaultTo(fold, place);
    else addRule(fold, step, place);
  }

  const { descriptor, messages, afterChecks } = fold;
  if (afterChecks.length) descriptor.afterChecks = afterChecks;
  if (fold.allowsNull) descriptor.allow_none = true;
  else if (!fold.isCustom) delete descriptor.allow_none;
  if (Object.keys(messages).length) descriptor.messages = { ...descriptor.messages, ...messages };
  for (const { annotate } of steps) annotate?.(descriptor, node, place);
  return { descriptor, opaque: fold.opaque || fold.nullIsGone };
}
