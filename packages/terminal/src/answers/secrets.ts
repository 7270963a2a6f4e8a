import { isPlainObject } from '../../../core/src/internal.js';
import { namesSecret } from '../../../serialize/src/internal.js';

/** A shorter secret is hidden only where it is a word of its own, or no message could be read. */
const MIN_INSIDE_WORDS = 4;

const escaped = (text: string) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** A server may quote it as it is, trimmed, in JSON or in a URL. */
const spellingsOf = (text: string) => [
  text,
  text.trim(),
  JSON.stringify(text).slice(1, -1),
  encodeURIComponent(text.replace(/\p{Cs}/gu, '')),
];

export type Secrets = ReturnType<typeof createSecrets>;

/** Collects the secrets that a server is given, to take them out of what it says. */
export function createSecrets() {
  const known = new Set<string>();

  /** Notes a value that is a secret, or else what it has under keys such as `password`. */
  function note(value: unknown, isSecret = true): void {
    if (Array.isArray(value)) for (const item of value) note(item, isSecret);
    else if (isPlainObject(value))
      for (const [key, inner] of Object.entries(value)) note(inner, isSecret || namesSecret(key));
    else if (isSecret && (typeof value === 'string' || typeof value === 'number') && `${value}`.trim())
      for (const spelling of spellingsOf(`${value}`)) if (spelling) known.add(spelling);
  }

  function hide(text: string): string {
    const longestFirst = [...known].sort((a, b) => b.length - a.length);
    return longestFirst.reduce(
      (rest, secret) =>
        secret.length < MIN_INSIDE_WORDS
          ? rest.replace(new RegExp(`(?<![\\p{L}\\d])${escaped(secret)}(?![\\p{L}\\d])`, 'gu'), '***')
          : rest.replaceAll(secret, '***'),
      text,
    );
  }

  return { note, hide };
}
