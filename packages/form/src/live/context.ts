import { type FieldState, lineOf, mustBeGiven } from '../store/field.js';
import type { FormStore } from '../store/form-store.js';
import { read } from '../store/read.js';
import { isConcealed } from '../store/traits.js';
import { type Calls, createCalls } from './calls.js';
import type { Transport } from './transport.js';

/** What the options, checks and actions of one form share. */
export interface Context {
  form: FormStore;
  /** As it is now. It may be another in each render. */
  transport(): Transport;
  calls: Calls;
  /** Those of the fields that the schema refuses, whether or not they show it. */
  invalid(fields: readonly FieldState[]): Promise<FieldState[]>;
  /** The fields that have an error of their own. */
  faults(): Promise<FieldState[]>;
}

/** The schema does not miss it while the section around it may be skipped. */
const isMissing = (field: FieldState) =>
  !isConcealed(field) && mustBeGiven(field) && !field.stored && read(field).value === undefined;

export function createContext(form: FormStore, transport: () => Transport): Context {
  let judged: { version: number; own: Promise<FieldState[]>; holders: Promise<Set<FieldState>> } | undefined;

  async function findFaults(): Promise<FieldState[]> {
    await form.prepare();
    try {
      return [...((await form.inUse?.faults())?.keys() ?? [])];
    } catch {
      // A refinement that throws is reported by the submit.
      return [];
    }
  }

  /** One validation serves all who ask until the next change. */
  function judgement() {
    const { version } = form.values;
    if (judged?.version !== version) {
      const own = findFaults();
      judged = { version, own, holders: own.then((found) => new Set(found.flatMap((field) => lineOf(field)))) };
    }
    return judged;
  }

  return {
    form,
    transport,
    calls: createCalls(() => !transport().isLocal),
    faults: () => judgement().own,
    async invalid(fields) {
      const holders = fields.length ? await judgement().holders : undefined;
      return fields.filter((field) => holders?.has(field) || isMissing(field));
    },
  };
}
