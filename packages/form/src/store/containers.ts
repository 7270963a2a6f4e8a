// What each kind of container knows about errors. It is apart from their structures, since no form opens with errors.
import { childNamed, type FieldState, type Problem } from './field.js';
import { rowOfKey } from './find.js';
import { read } from './read.js';
import { isUnbegun } from './structures/list.js';
import { isChosen, tagOf } from './structures/union.js';
import { isRest, isUnseenTag } from './traits.js';
import type { ContainerKey } from './widget-rules.js';

interface Container {
  /** The field that the first keys of an error's path name, and how many keys that took. */
  find(field: FieldState, path: readonly (string | number)[], problem: Problem): [FieldState | undefined, number];
  /** Whether a row may be blank just now. Without this, none ever may. */
  allowsBlank?(field: FieldState, row: FieldState): boolean;
}

const findByIndex: Container['find'] = ({ children }, [index]) => [children[Number(index)], 1];

/** The codes of errors that ask for another kind of value. */
export const OTHER_KIND = new Set<unknown>(['type', 'literal', 'one_of']);

const union: Container = {
  find(field, [key], { code }) {
    const [shown] = field.children;
    const isAtPicker =
      !shown ||
      shown.descriptor.type === 'constant' ||
      // Nothing inside a section makes it a value of another kind.
      (key === undefined && !!shown.descriptor.schema && OTHER_KIND.has(code)) ||
      (key !== undefined &&
        key === field.descriptor.discriminator &&
        !tagOf(field.descriptor, shown.descriptor)?.options);
    return [isAtPicker ? field : shown, 0];
  },
  allowsBlank: (field) => !isChosen(field),
};

const CONTAINERS: Record<ContainerKey, Container> = {
  expandable: {
    find(section, [key]) {
      const child = childNamed(section, key);
      if (child) return [isUnseenTag(child) ? undefined : child, 1];
      const rows = section.children.find(isRest);
      return [rows && rowOfKey(rows, key) && rows, 0];
    },
  },
  list: { find: findByIndex, allowsBlank: isUnbegun },
  tuple: {
    find: findByIndex,
    allowsBlank(tuple, item) {
      const { value } = read(tuple);
      return !Array.isArray(value) || tuple.children.indexOf(item) >= value.length;
    },
  },
  record: {
    find(record, [key], { code }) {
      const isAboutKey = code === 'key' || code === 'extra_key';
      const [name, value] = rowOfKey(record, key)?.children ?? [];
      return [isAboutKey ? name : value, 1];
    },
  },
  union,
  any: union,
  ref: { find: ({ children }) => [children[0], 0] },
};

/** Only the built-in containers have a structure. */
export const containerOf = ({ rules, widget }: FieldState): Container | undefined =>
  rules.structure && CONTAINERS[widget as ContainerKey];
