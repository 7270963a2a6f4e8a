// Asks which values are on offer. Rows that would ask the same source the same way ask together.

import type { FieldRequest, OptionsPage } from '../../../flow/src/internal.js';
import type { OptionValue } from '../../../serialize/src/index.js';
import type { Option } from '../../../serialize/src/internal.js';
import type { Context } from './context.js';

export const OPTIONS_TIMEOUT_MS = 30_000;

/** An answer has no more options than this. */
const MAX_VALUES = 100;

/** Throws where an answer is no page, such as that of a proxy's sign-in. */
export function readPage(page: OptionsPage | undefined): OptionsPage {
  if (!page || !Array.isArray(page.options)) throw new TypeError('The answer has no list of options.');
  return { ...page, options: page.options.map(([value, label]) => [value, `${label ?? value}`]) };
}

interface Batch {
  values: Set<OptionValue>;
  callers: number;
  isUrgent: boolean;
  controller: AbortController;
  found: Promise<Option[]>;
}

export interface Lookup {
  /** The same for fields that get the same options. */
  scope: string;
  request: FieldRequest;
  values: readonly OptionValue[];
  isUrgent: boolean;
  signal: AbortSignal;
}

export type LookUp = ReturnType<typeof createLookUp>;

export function createLookUp({ calls, transport }: Context) {
  const gathering = new Map<string, Batch>();

  async function send({ values, controller, isUrgent }: Batch, request: FieldRequest): Promise<Option[]> {
    const all = [...values];
    const parts = Array.from({ length: Math.ceil(all.length / MAX_VALUES) }, (_, at) =>
      calls.make({
        send: async (signal) =>
          transport().options?.({ ...request, values: all.slice(at * MAX_VALUES, (at + 1) * MAX_VALUES) }, signal),
        signal: controller.signal,
        timeoutMs: OPTIONS_TIMEOUT_MS,
        isUrgent: isUrgent && !at,
      }),
    );
    return (await Promise.all(parts)).flatMap((page) => readPage(page).options);
  }

  function open({ scope, request }: Lookup): Batch {
    const batch: Batch = {
      values: new Set(),
      callers: 0,
      isUrgent: false,
      controller: new AbortController(),
      found: new Promise<void>((resolve) => setTimeout(resolve, 0)).then(() => {
        gathering.delete(scope);
        return send(batch, request);
      }),
    };
    gathering.set(scope, batch);
    return batch;
  }

  /** Gives the options that were found, perhaps with those of other fields. */
  return async (lookup: Lookup): Promise<Option[]> => {
    const waiting = gathering.get(lookup.scope);
    const batch = waiting?.callers ? waiting : open(lookup);
    for (const value of lookup.values) batch.values.add(value);
    batch.isUrgent ||= lookup.isUrgent;
    batch.callers++;
    lookup.signal.addEventListener('abort', () => --batch.callers || batch.controller.abort());
    const found = await batch.found;
    lookup.signal.throwIfAborted();
    return found;
  };
}
