import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Hints, Judges } from '../json-schema/from/shape/shaper.js';

export type Verdict = StandardSchemaV1.Result<unknown>;
export type Json = Record<string, unknown>;

/** What a conversion needs of another library's schema. */
export interface Reading {
  /** Describes the input. */
  jsonSchema: unknown;
  /** Gives the marker options that JSON cannot carry. */
  hints?: Hints | undefined;
  judgeOf?: Judges | undefined;
  validate(value: unknown): Verdict | Promise<Verdict>;
}

/** What `safeParse` gives in both majors of Zod. */
export interface Parsed {
  data?: unknown;
  error?: { issues: StandardSchemaV1.Issue[] };
}

export const verdictOf = ({ data, error }: Parsed): Verdict => (error ? { issues: error.issues } : { value: data });
