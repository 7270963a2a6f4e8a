// Which branch of a union an answer is for.
import { getOwn, isPlainObject } from '../../../core/src/internal.js';
import { branchOf, type FieldState, pathOf, shownIndex, tagOf } from '../../../form/src/internal.js';
import type { Descriptor } from '../../../serialize/src/index.js';
import { choicesOf, type Option, otherKeysOf } from '../../../serialize/src/internal.js';
import type { Fault } from './answer-error.js';
import { nearest, optionHint, sentences } from './hints.js';
import { plain, readingsOf, spells } from './unquoted.js';

const firstBranch = (union: FieldState, values: unknown[]): number | undefined =>
  values.map((value) => branchOf(union, value)).find((index) => index >= 0);

/** Without its tag, an answer goes into the branch on show. */
function taggedBranchFor(union: FieldState, answer: unknown, tag: string): number {
  const given = getOwn(answer, tag);
  if (given === undefined) return shownIndex(union);
  const tags = tagsOf(union).filter((each) => readingsOf(given).some((reading) => spells(reading, each)));
  return (
    firstBranch(
      union,
      tags.map((each) => ({ [tag]: each })),
    ) ?? -1
  );
}

const tagsOf = ({ descriptor }: FieldState): unknown[] =>
  (descriptor.branches ?? []).flatMap((branch) => choicesOf(tagOf(descriptor, branch) ?? {}) ?? []);

/** How many of an answer's keys are not even a misspelling of one of the branch's fields. */
function strangersIn(branch: Descriptor, answer: unknown): number {
  const names = branch.schema?.map(({ name }) => name);
  return names ? otherKeysOf(branch, answer).filter((key) => !nearest(key, names)).length : Infinity;
}

/** An answer that fits no branch goes to the likeliest, whose fields can say what is wrong with it. */
function untaggedBranchFor(union: FieldState, answer: unknown): number {
  const { branches = [] } = union.descriptor;
  const fitting = firstBranch(union, readingsOf(answer));
  if (fitting !== undefined) return fitting;
  if (!isPlainObject(answer)) return branches.findIndex(({ type }) => type === 'file');
  const counts = branches.map((branch) => strangersIn(branch, answer));
  return counts.findIndex((count) => count < Infinity && count === Math.min(...counts));
}

/** The index of the branch, or -1. */
export function branchFor(union: FieldState, answer: unknown): number {
  const { discriminator: tag } = union.descriptor;
  return tag === undefined ? untaggedBranchFor(union, answer) : taggedBranchFor(union, answer, tag);
}

export function noBranch(union: FieldState, answer: unknown): Fault {
  const { discriminator: tag } = union.descriptor;
  if (tag === undefined) return { path: pathOf(union), code: 'union', message: 'This fits none of the alternatives.' };
  const options = tagsOf(union).map((each): Option => [`${each}`, `${each}`]);
  const hint = optionHint(plain(getOwn(answer, tag)), options);
  return { path: [...pathOf(union), tag], code: 'union', message: sentences('Choose one of the options', hint) };
}
