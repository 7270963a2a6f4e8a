import type { ValidationError } from '../errors/invalid.js';
import type { Ask } from './awaiting.js';

/** A validation stops once it has so many errors. */
export const MAX_ERRORS = 1000;

/** What a node returns in place of a value, once it has recorded why. */
export const FAILED: unique symbol = Symbol.for('fieldwright.failed');

/** Validates a value. It gives the output, or records why there is none and gives FAILED. */
export type Run = (value: unknown, context: Context) => unknown;

/** The state of one validation. */
export interface Context {
  /** Paths grow from the leaf outwards as containers return, so valid input never pays for one. */
  errors: ValidationError[];
  depth: number;
  /** Containers stop at this many errors. It drops to 0 to end the whole validation. */
  limit: number;
  /** The keys of the outermost dict that passed. */
  partial: object | undefined;
  /** While an `any` tries alternatives: what each recursive node made of each object. */
  memo: Map<object, Map<unknown, [result: unknown, errors: ValidationError[]]>> | undefined;
  /** Present where the caller can wait for an asynchronous Standard Schema. */
  ask: Ask | undefined;
}

export const createContext = (ask?: Ask): Context => ({
  errors: [],
  depth: 0,
  limit: MAX_ERRORS,
  partial: undefined,
  memo: undefined,
  ask,
});
