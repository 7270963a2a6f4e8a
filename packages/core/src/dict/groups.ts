import type { Key } from '../engine/node.js';
import { fail, nest } from '../engine/report.js';
import type { MarkerFor, OptionsFor } from '../types/markers.js';
import type { Definition } from '../types/rules.js';
import { previewAll } from '../values/preview.js';
import type { GroupKind } from './marker-options.js';
import { defineMarker } from './markers.js';
import type { Relate } from './relation.js';

/** Checks each group of one kind. `blame` picks the members to report, from those that are visible. */
const relateGroups =
  (code: GroupKind, text: string, blame: (given: Key[], absent: Key[], isPartial?: boolean) => Key[]): Relate =>
  (keys, indexOf, isPartial) => {
    const marked = keys.filter((key) => key.marker === code);
    const groups = [...new Set(marked.map((key) => key.options.group))].map((group) =>
      marked.filter((key) => key.options.group === group),
    );
    return ({ given, hidden }, context) => {
      for (const members of groups) {
        const visible = members.filter((key) => !hidden[indexOf(key.name)]);
        const present = visible.filter((key) => given[indexOf(key.name)] !== undefined);
        const absent = visible.filter((key) => given[indexOf(key.name)] === undefined);
        for (const { name, options } of blame(present, absent, isPartial)) {
          const others = present.map((key) => key.name).filter((other) => other !== name);
          const from = context.errors.length;
          fail(
            context,
            code,
            { group: options.group, keys: others, ...(options.secret && { secret: true }) },
            `${text} ${previewAll(others)}`,
            options.message,
          );
          nest(context, from, name);
        }
      }
    };
  };

const relateExclusive = /* @__PURE__ */ relateGroups('exclusive', 'cannot be given together with', (given) =>
  given.slice(1),
);

const relateInclusive = /* @__PURE__ */ relateGroups(
  'inclusive',
  'is required together with',
  (given, absent, isPartial) => (given.length && !isPartial ? absent : []),
);

/** Marks a key of a group from which at most one may be given. */
export const exclusive = <const D extends Definition, const O extends OptionsFor<D, O> = object>(
  group: string,
  schema: D,
  options?: O,
): MarkerFor<'optional', D, O> => defineMarker('exclusive', schema, { ...options, group }, relateExclusive);

/** Marks a key of a group that must be given whole or not at all. */
export const inclusive = <const D extends Definition, const O extends OptionsFor<D, O> = object>(
  group: string,
  schema: D,
  options?: O,
): MarkerFor<'optional', D, O> => defineMarker('inclusive', schema, { ...options, group }, relateInclusive);
