// `values: { ...input, port }` is the natural way to fill one field, and `input` has the stored secrets in it.
import { type Dict, getOwn, isDict, type Node, toNode } from '../../../core/src/internal.js';
import { asJson, collectSecrets, isSecretReference, mapSecrets, prune } from '../../../serialize/src/internal.js';
import { answeredSecrets, spellingsOf, textsIn } from '../engine/answered-secrets.js';
import type { OpenFlow, Question } from '../engine/open-flow.js';
import { isSchemaMaker } from './definition.js';

/** A shorter secret is part of many a harmless text, so it counts only as a whole one. */
const MIN_PART_LENGTH = 6;

const secretsIn = (node: Node, value: unknown) => [...collectSecrets(node, value).values()].map(([, secret]) => secret);

/** The secrets of this step, of the answers before it, and of the entry as far as any form marks them. */
function storedSecrets({ flow, document, entry }: OpenFlow, { schema, suggested }: Question): unknown[] {
  const fixed = Object.values(flow.steps).flatMap((step) =>
    entry && step.kind === 'form' && step.schema && !isSchemaMaker(step) ? [step.schema] : [],
  );
  return [
    secretsIn(toNode(schema), suggested),
    [schema, ...fixed].map((each) => secretsIn(toNode(each), entry?.data)),
    answeredSecrets(document),
  ];
}

function showsAny(text: string, secrets: readonly string[]): boolean {
  return secrets.some((secret) =>
    spellingsOf(secret).some((spelling) =>
      secret.length < MIN_PART_LENGTH ? text === secret || text.includes(`:${spelling}@`) : text.includes(spelling),
    ),
  );
}

export interface ActionRun {
  /** As the browser sent it. */
  given: unknown;
  /** As the action got it, where a schema may have converted a secret. */
  input: unknown;
  values: Dict;
}

/** Those of an action's values that may go to the browser, and the fields that would have shown a stored secret. */
export function sendableValues(
  open: OpenFlow,
  question: Question,
  { given, input, values }: ActionRun,
): { values: Dict; leaking: string[] } {
  const node = toNode(question.schema);
  const secrets = [...new Set(textsIn([storedSecrets(open, question), secretsIn(node, input)]))];
  // A user named as the password is must not be lost, and the browser learns nothing from what it has sent.
  const sent = new Set(textsIn(given));
  const leaks = (value: unknown) => textsIn(value).some((text) => !sent.has(text) && showsAny(text, secrets));

  const kept = mapSecrets(node, asJson(values), (value, _, path) => {
    if (!leaks(value)) return value;
    const reference = path.reduce(getOwn, given);
    const isInPlace = textsIn(value).join() === textsIn(path.reduce(getOwn, input)).join();
    return isInPlace && isSecretReference(reference) ? reference : undefined;
  });
  const pruned = prune(node, kept);
  const fields = Object.entries(isDict(pruned) ? pruned : {});
  const leaking = fields.filter(([, value]) => leaks(value)).map(([name]) => name);
  return { values: Object.fromEntries(fields.filter(([name]) => !leaking.includes(name))), leaking };
}
