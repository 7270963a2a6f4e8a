import type { Definition, Path, ValidationError } from '../../core/src/index.js';
import { copyData, getOwn, isEqual, isParent, type Key, ListMap, type Node, toNode } from '../../core/src/internal.js';
import { isSecretReference } from './read/field-facts.js';
import { keepsBonds } from './stored/bonds.js';
import { mapSecrets } from './stored/map-secrets.js';
import { mayBeIgnored } from './stored/reach.js';

export const withoutSecrets = (node: Node, value: unknown): unknown => mapSecrets(node, value, () => undefined);

const referenceTo = (path: Path) => ({ $secret: JSON.stringify(path) });

const isBlank = (secret: unknown) => (secret ?? '') === '';

/** Puts a reference in the place of each secret that is set. */
export const maskSecrets = (node: Node, value: unknown): unknown =>
  mapSecrets(node, value, (secret, _, path) =>
    isBlank(secret) || isSecretReference(secret) ? secret : referenceTo(path),
  );

/** An answer with none of the secrets that were typed into it. What it says of stored ones still points into `stored`. */
export function withStoredSecretsOnly(node: Node, answer: unknown, stored: unknown): unknown {
  const secrets = collectSecrets(node, stored);
  const shown = mapSecrets(node, answer, (given, _, path, isFixed) => {
    if (!isFixed) return isBlank(given) || isSecretReference(given) ? given : undefined;
    const [, secret] = secrets.get(JSON.stringify(path)) ?? [];
    return isBlank(secret) ? secret : referenceTo(path);
  });
  const { withheld } = withholdSecrets(node, shown, withAllSecrets(node, shown, stored), stored);
  // An optional one that was replaced or cleared is given up: null says that the person knows it to be gone.
  return replaced(node, shown, withheld, (key, path) => {
    const given = path.reduce(getOwn, answer);
    return key.required || given === undefined || isSecretReference(given) ? undefined : null;
  });
}

/** The values of all secrets, by the reference that stands for each. */
export function collectSecrets(node: Node, value: unknown): Map<string, [key: Key, secret: unknown]> {
  const secrets = new Map<string, [Key, unknown]>();
  mapSecrets(node, value, (secret, key, path) => {
    if (secret !== undefined) secrets.set(JSON.stringify(path), [key, secret]);
  });
  return secrets;
}

/** Whether `null` is plainly a value of the node's, and so does not mean that a secret was cleared. */
function acceptsNull(node: Node): boolean {
  if (node.test) return node.test(null);
  if (!isParent(node)) return false;
  switch (node.kind) {
    case 'maybe':
      return true;
    case 'any':
    case 'cases':
    case 'schema':
    case 'message':
    case 'lenient':
      return node.children.some(acceptsNull);
    case 'all':
    case 'some_of':
    case 'section':
    case 'union':
    case 'lazy':
    case 'described':
    case 'removed':
    case 'list':
    case 'exact_sequence':
    case 'unordered':
      return false;
  }
}

/** An answer with each stored secret that it keeps, whatever that depends on. It must go through `withholdSecrets`. */
export function withAllSecrets(node: Node, input: unknown, stored: unknown): unknown {
  const secrets = collectSecrets(node, stored);
  const nulls = new ListMap<true>();
  for (const [place, [, secret]] of secrets) if (secret === null) nulls.set(JSON.parse(place), true);
  return mapSecrets(node, input, (given, key, path, isFixed) => {
    // A stored null may be valid by another branch, or under another condition.
    const isStoredNull = nulls.get(path) && (!isFixed || mayBeIgnored(key.node));
    if (given === null) return isStoredNull || acceptsNull(key.node) ? null : undefined;
    if (isSecretReference(given)) {
      const [origin, secret] = secrets.get(given.$secret) ?? [];
      // A reference may follow its row, but never move a secret to another key.
      return origin === key ? secret : given;
    }
    if (given !== undefined || !isFixed) return given;
    const { sameAs, description } = key.options;
    const storedAt = (name: string) => secrets.get(JSON.stringify([...path.slice(0, -1), name]))?.[1];
    if (storedAt(key.name) === null && (acceptsNull(key.node) || isStoredNull)) return null;
    if (sameAs === undefined) return storedAt(key.name) ?? getOwn(description, 'suggested_value') ?? undefined;
    // A secret that is kept needs no confirming; a new one does.
    return [...path.slice(0, -1), sameAs].reduce(getOwn, input) === undefined ? storedAt(sameAs) : undefined;
  });
}

function replaced(node: Node, value: unknown, paths: readonly Path[], by?: (key: Key, path: Path) => unknown): unknown {
  if (!paths.length) return value;
  const places = new ListMap<true>();
  for (const path of paths) places.set(path, true);
  return mapSecrets(node, value, (secret, key, path) => (places.get(path) ? by?.(key, path) : secret));
}

/**
 * Takes those secrets out of a `completed` answer that the server has put in, and whose `dependsOn` has changed. It
 * comes last, since completing may also change what they depend on.
 */
export function withholdSecrets(
  node: Node,
  given: unknown,
  completed: unknown,
  stored: unknown,
): { input: unknown; withheld: Path[] } {
  if (completed === given) return { input: completed, withheld: [] };
  const secrets = collectSecrets(node, stored);
  /** Where a secret has come from. A read-only one may have come with its row, and no reference then says which. */
  function originsOf(secret: unknown, sent: unknown, path: Path): Path[] {
    const named = isSecretReference(sent) ? sent.$secret : JSON.stringify(path);
    if (isEqual(secrets.get(named)?.[1], secret)) return [JSON.parse(named)];
    const places = [...secrets].filter(([, [, each]]) => isEqual(each, secret)).map(([place]) => JSON.parse(place));
    const isInRow = path.some((step) => typeof step === 'number');
    return places.length && isInRow ? places : [path];
  }

  const withheld: Path[] = [];
  mapSecrets(node, completed, (secret, _, path) => {
    const sent = path.reduce(getOwn, given);
    if (isBlank(secret) || isEqual(sent, secret)) return;
    const mayGo = (origin: Path) => keepsBonds(node, { data: completed, path }, { data: stored, path: origin });
    if (!originsOf(secret, sent, path).some(mayGo)) withheld.push(path);
  });
  if (!withheld.length) return { input: completed, withheld };
  // One secret may depend on another.
  const rest = withholdSecrets(node, given, replaced(node, completed, withheld), stored);
  return { input: rest.input, withheld: [...withheld, ...rest.withheld] };
}

export const secretAgainAt = (path: Path): ValidationError => ({
  code: 'secret_again',
  path,
  params: { secret: true },
  message: 'must be entered again',
});

export interface RestoreOptions {
  /** Gets a `secret_again` error for each secret that is left out because something in its `dependsOn` has changed. */
  onWithheld?: ((error: ValidationError) => void) | undefined;
}

/**
 * Completes the answer to a form that was made with `suggested: stored`. A secret that was left out gets its stored
 * value back unless something in its `dependsOn` has changed, and one that was cleared with `null` is dropped.
 * Validate the result.
 */
export function restoreSecrets(schema: Definition, input: unknown, stored: unknown, options?: RestoreOptions): unknown {
  const node = toNode(schema);
  const restored = withholdSecrets(node, input, withAllSecrets(node, input, stored), stored);
  for (const path of restored.withheld) options?.onWithheld?.(secretAgainAt(path));
  return copyData(restored.input);
}
