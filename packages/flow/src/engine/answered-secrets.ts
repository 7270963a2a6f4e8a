// Which texts in a flow's state came from secret fields. The state itself has no schema that could say.
import type { Path } from '../../../core/src/index.js';
import { getOwn } from '../../../core/src/internal.js';
import type { FlowDocument, Visit } from './document.js';

/** The texts and numbers in a value. */
export function textsIn(whole: unknown): string[] {
  const texts: string[] = [];
  function collect(value: unknown): void {
    if (typeof value === 'object' && value) Object.values(value).forEach(collect);
    else if ((value ?? '') !== '' && typeof value !== 'boolean') texts.push(`${value}`);
  }
  collect(whole);
  return texts;
}

/** A secret as it may stand inside an address. */
export const spellingsOf = (secret: string) => [secret, encodeURIComponent(secret.replace(/\p{Cs}/gu, ''))];

const secretsOf = ({ input, secrets = [] }: Visit) =>
  textsIn(secrets.map((place) => (JSON.parse(place) as Path).reduce(getOwn, input)));

/** The secrets that were typed on the way to this step. */
export const answeredSecrets = ({ history, passedSecrets = [] }: Pick<FlowDocument, 'history' | 'passedSecrets'>) => [
  ...passedSecrets,
  ...history.flatMap(secretsOf),
];

/** `passedSecrets` once these visits are out of Back's reach. A secret that no state holds is forgotten. */
export function withPassedSecrets(
  { passedSecrets }: FlowDocument,
  passed: Visit[],
  states: object[],
): string[] | undefined {
  if (passed.length === 0) return passedSecrets;
  const secrets = new Set(answeredSecrets({ history: passed, passedSecrets }));
  if (secrets.size === 0) return undefined;
  const held = [...new Set(textsIn(states))].join('\n');
  const kept = [...secrets].filter((secret) => spellingsOf(secret).some((spelling) => held.includes(spelling)));
  return kept.length > 0 ? kept : undefined;
}
