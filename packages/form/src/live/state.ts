// What a renderer reads of a field that talks to a server.
import type { OptionValue } from '../../../serialize/src/index.js';
import type { Option } from '../../../serialize/src/internal.js';

/** Where the options of a field with a `source` stand, and how to get others. */
export interface OptionSource {
  /** `waiting`: for the fields that it depends on. `idle`: in a row of a list, until `search` is called. */
  readonly status: 'waiting' | 'idle' | 'loading' | 'ready' | 'failed';
  /** The text that the options were last asked for with. */
  readonly query: string;
  readonly hasMore: boolean;
  /** Starts at the first page for this text, after a pause in typing. */
  search(query: string): void;
  /** Adds the next page to the options. */
  more(): void;
  /** Repeats what has failed. */
  retry(): void;
}

export interface Offer extends OptionSource {
  /** The pages so far. */
  readonly listed: readonly Option[];
  /** The query that `listed` is for. It stays on show until the first page of the next has come. */
  readonly listedFor: string | undefined;
  /** The names of the dependencies that are not valid. */
  readonly waitingFor: readonly string[];
  /** The chosen values that are not on offer. */
  readonly missing: readonly OptionValue[];
  /** The server has no route for options, so the value is typed. */
  readonly takesText: boolean;
  /** The last label that a value was seen with. */
  labelOf(value: unknown): string | undefined;
}

/** What a field shows of its `source`, its `check`, and the `dependsOn` of its stored secret. */
export interface LiveField {
  source: Offer | undefined;
  /** The pages so far, and the choices that are on none of them. */
  options: Option[] | undefined;
  hasCheck: boolean;
  isChecking: boolean;
  /** The names of the changed fields for whose sake its stored secret must be typed again. */
  asksAgainFor: readonly string[];
}
