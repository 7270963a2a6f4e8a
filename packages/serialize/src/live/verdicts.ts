// Validates one part of an input, whatever is wrong with the rest.
import type { Path, ValidationError } from '../../../core/src/index.js';
import { awaiting, type Key, type Node, runKey, validate } from '../../../core/src/internal.js';

export type Verdict = { success: true; data: unknown } | { success: false; errors: ValidationError[] };

/** A converted schema, whose nodes only describe it. Its own verdict is to be had only for its whole value. */
export interface Judge {
  path: Path;
  verdict(): Promise<Verdict>;
}

export interface Subject {
  path: Path;
  /** Alternatives, of which one must accept the value. */
  nodes: readonly Node[];
  /** As it was given, or the default. */
  value: unknown;
  key?: Key;
  judge: Judge | undefined;
}

/** Runs a node, and waits for any asynchronous schema inside it. */
export const run = async (node: Node, value: unknown): Promise<Verdict> =>
  awaiting((ask) => validate(node, value, ask));

export function judgeOf(node: Node, value: unknown, path: Path): Judge {
  let verdict: Promise<Verdict> | undefined;
  return { path, verdict: () => (verdict ??= run(node, value ?? {})) };
}

export const startsWith = (path: Path, start: Path): boolean => start.every((step, at) => `${step}` === `${path[at]}`);

const below = (path: Path, errors: ValidationError[]) =>
  errors.map((error) => ({ ...error, path: [...path, ...error.path] }));

async function verdictOfNodes({ key, nodes, value, path }: Subject): Promise<Verdict> {
  if (key) {
    const verdict = await run({ ...key.node, run: (given, context) => runKey(key, given, context) }, value);
    return verdict.success ? verdict : { success: false, errors: below(path.slice(0, -1), verdict.errors) };
  }
  let errors: ValidationError[] | undefined;
  for (const node of nodes) {
    const verdict = await run(node, value);
    if (verdict.success) return verdict;
    errors ??= below(path, verdict.errors);
  }
  return errors ? { success: false, errors } : { success: true, data: value };
}

async function freshVerdict(subject: Subject): Promise<Verdict> {
  const { judge, path, value } = subject;
  const own = await verdictOfNodes(subject);
  if (!judge) return own;
  const whole = await judge.verdict();
  if (whole.success) return own.success ? own : { success: true, data: value };
  const errors = below(judge.path, whole.errors).filter((error) => startsWith(error.path, path));
  return errors.length ? { success: false, errors } : own;
}

const verdicts = new WeakMap<Subject, Promise<Verdict>>();

/** The output for one value, or its errors with their whole paths. */
export function verdictAt(subject: Subject): Promise<Verdict> {
  const verdict = verdicts.get(subject) ?? freshVerdict(subject);
  verdicts.set(subject, verdict);
  return verdict;
}
