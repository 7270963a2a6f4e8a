import type { Node } from '../../../core/src/internal.js';
import type { Descriptor, Field } from '../descriptor.js';
import { describeContainer } from './containers.js';
import { describeLeaf, isTextTransform, takesText } from './leaves.js';
import { mergeDescriptors } from './merge.js';
import { type Described, isShowable, leaveToServer, type Place, UNSUPPORTED } from './state.js';

/** One rule of a pipeline, with what the wrappers around it add. */
interface Step {
  node: Node;
  /** Inside `maybe`, so `null` goes past it. */
  nullable?: boolean;
  message?: string | undefined;
  collapsed?: unknown;
  notes?: Descriptor | undefined;
  custom?: Descriptor;
}

/** The error code of each kind of rule, where the schema that `deserialize` builds reports another. */
const CODES: Record<string, string> = {
  enum_of: 'one_of',
  enum_name: 'one_of',
  fqdnurl: 'url',
  port: 'range',
  coerce: 'type',
  integer: 'type',
};

export const isNull = (node: Node): boolean => node.kind === 'literal' && node.params.value === null;

function flatten(step: Step, place: Place): Step[] {
  const { node } = step;
  const { kind, source = node } = node;
  const custom = kind === 'lenient' || kind === 'removed' ? undefined : place.options.customSerializer?.(source);
  if (custom && custom !== UNSUPPORTED) {
    const descriptor = Array.isArray(custom) ? { type: 'expandable', schema: custom as Field[] } : custom;
    return [{ ...step, custom: descriptor as Descriptor }];
  }
  if (!/^(all|schema|section|message|maybe|any)$/.test(kind)) return [step];
  const { children = [] } = node;
  const rest = kind === 'any' ? children.filter((child) => !isNull(child)) : children;
  const nullable = step.nullable || kind === 'maybe' || rest.length < children.length;
  if (kind === 'any' && rest.length !== 1) return [{ ...step, nullable }];
  const message = step.message ?? node.message;
  const collapsed = step.collapsed ?? node.params.collapsed;
  const notes = node.params.notes ? { ...(node.params.notes as Descriptor), ...step.notes } : step.notes;
  return rest.flatMap((child) => flatten({ node: child, nullable, message, collapsed, notes }, place));
}

function addNotes(descriptor: Descriptor, { default: fallback, ...notes }: Descriptor, node: Node, place: Place): void {
  Object.assign(descriptor, notes);
  if (fallback !== undefined && !place.secret && isShowable(node, fallback, place)) descriptor.default = fallback;
}

/** Describes a node by folding its steps into flat keys, as far as those can say the same. */
export function describeValue(node: Node, place: Place): Described {
  let descriptor: Descriptor = {};
  const messages: Record<string, string> = {};
  const late: string[] = [];
  let opaque = false;
  let isCustom = false;
  /** Whether `null` has been let through, or turned into a default, by every step so far. */
  let allowsNull: boolean | undefined;
  let nullIsGone = false;
  let isChecked = false;

  const steps = flatten({ node }, place);
  for (const step of steps) {
    const { kind, test } = step.node;
    if (step.custom) {
      descriptor = { ...descriptor, ...step.custom };
      allowsNull ??= step.nullable;
      isCustom = true;
      continue;
    }
    if (kind === 'default_to') {
      leaveToServer(descriptor, place, 'defaultTo');
      allowsNull ??= true;
      nullIsGone = true;
      continue;
    }
    if (kind === 'coerce') place.onCoerce?.();
    const knownLazies = place.lazies.size;
    const described: Described | undefined = describeContainer(step.node, place, !!step.collapsed);
    const keys = described?.descriptor ?? describeLeaf(step.node);
    const changesNothing = !!test || kind === 'check' || kind === 'unique';
    const isUnsure = opaque && !(kind === 'length' && descriptor.item && !descriptor.item.serverCheck);
    const converts = kind === 'coerce' && !isCustom && (isChecked || descriptor.type) && descriptor.type !== keys?.type;
    // A list's items are checked before its uniqueness, never after.
    const isOutOfOrder =
      (!!late.length && !isTextTransform(kind)) ||
      (!!described && descriptor.unique) ||
      (kind === 'clamp' && isChecked);
    const merged: Descriptor | undefined | false =
      keys &&
      !isUnsure &&
      !converts &&
      !isOutOfOrder &&
      (isCustom ? { ...descriptor, ...keys } : mergeDescriptors(descriptor, keys));

    if (!opaque && !nullIsGone) {
      if (step.nullable || keys?.allow_none) allowsNull ??= true;
      else if (test ? !test(null) : keys && !described?.descriptor.id && !described?.descriptor.branches)
        allowsNull = false;
      else if (!changesNothing && allowsNull && merged) allowsNull = undefined;
    }
    if (!merged) {
      // What is dropped here must not be referred to elsewhere.
      for (const lazy of [...place.lazies.keys()].slice(knownLazies)) place.lazies.delete(lazy);
      if (!opaque && !descriptor.type && takesText(kind)) descriptor.type = 'string';
      leaveToServer(descriptor, place, keys ? 'order' : 'rule', kind);
      opaque ||= !changesNothing;
      continue;
    }
    if (
      isTextTransform(kind) &&
      (isChecked || late.length || ['lower', 'upper', 'capitalize', 'title'].some((key) => descriptor[key]))
    ) {
      // Flat keys say strip, then case, then checks. One that also ran earlier cannot stand in both places.
      leaveToServer(descriptor, place, 'lateTransform', kind);
      if (descriptor[kind]) opaque = true;
      else late.push(kind);
      merged.serverCheck = true;
    }
    descriptor = merged;
    opaque ||= !!described?.opaque || kind === 'enum_name';
    isChecked ||= changesNothing && !/^(string|number|integer|boolean|array|object|anything)$/.test(kind);
    const message = step.message ?? step.node.message;
    if (message) messages[CODES[kind] ?? (keys && Object.keys(keys).length < 2 && keys.type ? 'type' : kind)] = message;
  }

  if (late.length) descriptor.afterChecks = late;
  if (allowsNull) descriptor.allow_none = true;
  else if (!isCustom) delete descriptor.allow_none;
  if (Object.keys(messages).length) descriptor.messages = { ...descriptor.messages, ...messages };
  for (const { notes } of steps) if (notes) addNotes(descriptor, notes, node, place);
  return { descriptor, opaque: opaque || nullIsGone };
}
