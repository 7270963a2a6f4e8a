// The names that a union's branches are given. Those that must be made up are in branch-names.ts.
import { choicesOf, readOptions } from '../../../serialize/src/internal.js';
import { englishLater } from '../messages/en-later.js';
import type { AnyField, FieldState } from '../store/field.js';
import { resolve } from '../store/resolve.js';
import { tagOf } from '../store/structures/union.js';
import { optionName } from './field-texts.js';
import { humanize, type Texts } from './texts.js';

const MAX_NAMED = 3;

const CONSTANT_NAMES = new Map<unknown, string>([
  [null, 'no_value'],
  [true, 'yes'],
  [false, 'no'],
]);

export const listed = (names: string[]): string =>
  names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? ', …' : '');

export const branchesOf = ({ descriptor: { branches = [] }, model }: FieldState): AnyField[] =>
  branches.map((branch) => resolve(branch, model, true));

/** The name of each branch from `strings`, else its title or its tag; '' where it has none of these. */
export function branchTitles(union: FieldState, texts: Texts): string[] {
  const branches = branchesOf(union);
  const tags = branches.map((branch) => tagOf(union.descriptor, branch) ?? branch);
  return branches.map((branch, index) => {
    const tag = tags[index] as AnyField;
    const choices = choicesOf(tag) ?? [];
    const written = choices.map((choice) => optionName(union, texts, choice));
    if (branch.label && !written.some(Boolean)) return branch.label;
    // A label that every branch gives its tag names the key, and not the branch.
    const ownLabel = tags.filter(({ label }) => label === tag.label).length === 1 ? tag.label : undefined;
    const labels = new Map<unknown, string>(readOptions(tag.options));
    const nameOf = (choice: unknown) => {
      const key = CONSTANT_NAMES.get(choice);
      return ownLabel ?? (key ? texts.message(key, {}, englishLater) : humanize(labels.get(choice) ?? `${choice}`));
    };
    return listed([...new Set(choices.map((choice, at) => written[at] ?? nameOf(choice)))]);
  });
}
