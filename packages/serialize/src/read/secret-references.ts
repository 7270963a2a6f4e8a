import { isSecretReference } from './field-facts.js';

/** Whether a value, or a part of it, stands for a secret that the server has kept back. */
export const holdsSecretReference = (value: unknown): boolean =>
  isSecretReference(value) || (typeof value === 'object' && Object.values(value ?? {}).some(holdsSecretReference));
