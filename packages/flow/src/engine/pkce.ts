// Proof Key for Code Exchange (RFC 7636), with the method S256.

/** 256 bits, which make the 43 characters that a verifier has at least. */
const VERIFIER_BYTES = 32;

const base64Url = (bytes: Uint8Array) =>
  btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');

export const newVerifier = (): string => base64Url(crypto.getRandomValues(new Uint8Array(VERIFIER_BYTES)));

/** Adds the verifier's challenge to a step's context. */
export async function withChallenge<Context extends object>(
  context: Context,
  verifier: string,
): Promise<Context & { codeChallenge: string }> {
  // A page that is not served securely cannot hash, which must stop only a step that wants the challenge.
  const digest = await crypto.subtle?.digest('SHA-256', new TextEncoder().encode(verifier));
  return {
    ...context,
    get codeChallenge() {
      if (!digest)
        throw new TypeError('`codeChallenge` needs `crypto.subtle`, which a page has only on https or localhost.');
      return base64Url(new Uint8Array(digest));
    },
  };
}
