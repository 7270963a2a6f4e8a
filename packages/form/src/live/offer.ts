// The options of a field that has a `source`.
import { isEqual } from '../../../core/src/internal.js';
import type { OptionValue } from '../../../serialize/src/index.js';
import type { Option } from '../../../serialize/src/internal.js';
import { errorsOf } from '../flow/results.js';
import { listErrors } from '../store/errors.js';
import { type FieldState, lineOf, type Problem } from '../store/field.js';
import { pathOf } from '../store/paths.js';
import { read } from '../store/read.js';
import { isReadOnly } from '../store/traits.js';
import type { Context } from './context.js';
import { type LookUp, OPTIONS_TIMEOUT_MS, readPage } from './lookups.js';
import { dependenciesOf, namesOf, requestAbout, snapshotOf } from './request-input.js';
import type { Offer } from './state.js';
import { createTask, PAUSE_MS } from './task.js';
import type { Refusal } from './transport.js';
import { optionNamed, plainValue } from './typed.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

const isOptionValue = (value: unknown): value is OptionValue => value !== '' && typeof value !== 'object';

/** A server refuses a longer one. */
const MAX_QUERY_LENGTH = 1000;

/** A label that could not be fetched is asked for again after 5, 15 and 45 seconds. */
const RETRY_MS = 5000;
const MAX_RETRIES = 3;

/** Only the first rows of a list fetch their options before anyone looks at them. */
const EAGER_ROWS = 3;

const isInLateRow = (field: FieldState) =>
  lineOf(field).some(
    (each) => !!each.parent && !each.parent.descriptor.schema && each.parent.children.indexOf(each) >= EAGER_ROWS,
  );

const isOwnControl = ({ widget }: FieldState) => widget === 'source' || widget === 'multi_source';

/** What tells a field from those that get other options, but not from its twins in other rows. */
function scopeOf(field: FieldState, given: unknown): string {
  const place = lineOf(field).map(({ descriptor, parent, branches, children }) => [
    descriptor.name,
    parent?.descriptor.type,
    children[0] && branches?.indexOf(children[0]),
  ]);
  // A stored secret in a row reads as a reference to it, which differs between rows.
  return JSON.stringify([field.descriptor.source, place, given], (_, value) =>
    typeof value === 'bigint' ? `${value}` : value,
  );
}

export function createOffer(context: Context, lookUp: LookUp, field: FieldState, onChange: () => void) {
  const { form, calls, transport } = context;
  const [gate, pages, lookups] = [createTask(), createTask(), createTask()];
  let given: unknown;
  let chosen: OptionValue[] = [];
  /** Known once the dependencies have been found valid. */
  let scope: string | undefined;
  let cursor: string | undefined;
  let nextAttempt: ReturnType<typeof setTimeout> | undefined;
  let isWanted = !isReadOnly(field) && !(isOwnControl(field) && isInLateRow(field));
  const labels = new Map<string, string>();
  /** Whether each value is on offer in this scope, where that is known. */
  const isOffered = new Map<string, boolean>();

  const request = () => requestAbout(form.root, field, dependenciesOf(field));

  function update(changes: Partial<Offer> = {}): void {
    const missing = isReadOnly(field) ? [] : chosen.filter((value) => isOffered.get(`${value}`) === false);
    Object.assign(offer, changes, { missing });
    onChange();
  }

  function learn(options: readonly Option[]): void {
    for (const [value, label] of options) {
      labels.set(`${value}`, label);
      isOffered.set(`${value}`, true);
    }
  }

  /** A name that was typed or pasted in full stands for its option. */
  function adoptTyped(): void {
    const { draft, problem, widget } = field;
    if (widget !== 'source' || !problem || typeof draft !== 'string') return;
    const named = draft.trim() === offer.listedFor ? optionNamed(offer.listed, draft) : undefined;
    const value = offer.takesText ? plainValue(field, draft) : named;
    if (value !== undefined) form.change(field, { value, problem: undefined });
  }

  /** The server knows rules that the page does not, and may refuse a dependency by them. */
  function refusedDependencies(refusal: Refusal): FieldState[] {
    const errors = listErrors(refusal && errorsOf(refusal));
    return dependenciesOf(field).filter((dependency) =>
      errors.some(({ path }) => pathOf(dependency).every((key, at) => `${key}` === `${path[at]}`)),
    );
  }

  function load(pauseMs: number, isUrgent: boolean): void {
    if (scope === undefined) return;
    const { query } = offer;
    const from = cursor;
    const key = JSON.stringify([scope, query, from]);
    update({ status: 'loading', waitingFor: [] });
    pages.start(pauseMs, async (signal) => {
      const asked = { ...request(), ...(query && { query }), ...(from !== undefined && { cursor: from }) };
      const send = async (aborted: AbortSignal) => readPage(await transport().options?.(asked, aborted));
      try {
        const page = await calls.make({ send, signal, key, isUrgent, timeoutMs: OPTIONS_TIMEOUT_MS });
        signal.throwIfAborted();
        // Pages may overlap where the list changes between two requests.
        const listed = [...new Map([...(from === undefined ? [] : offer.listed), ...page.options])];
        cursor = page.cursor === from ? undefined : (page.cursor ?? undefined);
        learn(page.options);
        update({ status: 'ready', listed, listedFor: query, hasMore: cursor !== undefined });
      } catch (error) {
        if (signal.aborted) return;
        const waitingFor = namesOf(refusedDependencies(error as Refusal));
        const outdated = from === undefined && { listed: [], listedFor: undefined };
        const takesText = (error as Refusal)?.status === 404;
        update({ status: waitingFor.length ? 'waiting' : 'failed', waitingFor, takesText, ...outdated });
      }
      adoptTyped();
    });
  }

  /** A value that cannot be looked up is shown as it is, and left to the server. */
  function confirmChosen(isUrgent: boolean, failures = 0): void {
    const values = chosen.filter((value) => !isOffered.has(`${value}`));
    const inScope = scope;
    lookups.cancel();
    clearTimeout(nextAttempt);
    if (inScope === undefined || !values.length || offer.takesText) return;
    lookups.start(0, async (signal) => {
      const found = await lookUp({ scope: inScope, request: request(), values, isUrgent, signal }).catch(() => {});
      if (signal.aborted) return;
      if (!found) {
        if (failures < MAX_RETRIES)
          nextAttempt = setTimeout(confirmChosen, RETRY_MS * 3 ** failures, false, failures + 1);
        return;
      }
      const wanted = new Set(values.map(String));
      for (const value of wanted) isOffered.set(value, false);
      learn(found.filter(([value]) => wanted.has(`${value}`)));
      update();
    });
  }

  function begin(pauseMs: number, isUrgent: boolean): void {
    gate.start(pauseMs, async (signal) => {
      const waitingFor = namesOf(await context.invalid(dependenciesOf(field)));
      if (signal.aborted) return;
      if (waitingFor.length) return update({ status: 'waiting', waitingFor });
      scope = scopeOf(field, given);
      confirmChosen(isUrgent);
      if (isWanted) load(0, isUrgent);
      else update({ status: 'idle', waitingFor });
    });
  }

  function stop(): void {
    for (const task of [gate, pages, lookups]) task.cancel();
    clearTimeout(nextAttempt);
  }

  const offer: Writable<Offer> = {
    status: isWanted ? 'loading' : 'idle',
    query: '',
    hasMore: false,
    listed: [],
    listedFor: undefined,
    waitingFor: [],
    missing: [],
    takesText: false,
    labelOf: (value) => labels.get(`${value}`),

    search(text) {
      const query = text.trim().slice(0, MAX_QUERY_LENGTH);
      isWanted = true;
      if (offer.takesText) return;
      if (query === offer.query && offer.status !== 'idle') {
        if (offer.status === 'ready') adoptTyped();
        // It may be waiting its turn.
        else if (offer.status === 'loading' && !query) load(0, true);
        return;
      }
      cursor = undefined;
      update({ query, hasMore: false });
      load(query ? PAUSE_MS : 0, true);
    },
    more() {
      if (offer.status === 'ready' && offer.hasMore) load(0, true);
    },
    retry() {
      if (offer.status !== 'failed') return;
      offer.takesText = false;
      confirmChosen(true);
      load(0, true);
    },
  };

  return {
    offer,
    stop,

    problem(): Problem | undefined {
      if (!offer.missing.length) return undefined;
      const names = offer.missing.map((value) => offer.labelOf(value) ?? `${value}`);
      return { code: 'no_longer_offered', params: { names: names.join(', ') } };
    },

    /** The chosen values that have a label and are on no page so far. */
    unlisted(): Option[] {
      const listed = new Set(offer.listed.map(([value]) => value));
      return chosen.flatMap((value): Option[] => {
        const label = offer.labelOf(value);
        return label === undefined || listed.has(value) ? [] : [[value, label]];
      });
    },

    /** Called after each change in the form. */
    follow(): void {
      const dependencies = dependenciesOf(field);
      const [wasGiven, wasChosen] = [given, chosen];
      given = snapshotOf(dependencies);
      chosen = [read(field).value ?? []].flat<unknown[]>().filter(isOptionValue);
      if (!isEqual(given, wasGiven)) {
        stop();
        scope = cursor = undefined;
        isOffered.clear();
        const status = offer.status === 'waiting' ? offer.status : isWanted ? 'loading' : 'idle';
        update({ status, listed: [], listedFor: undefined, hasMore: false, takesText: false });
        const isTyped = dependencies.some(
          ({ rules, draft, isEdited }) => isEdited && (rules.holdsText || rules.structure || draft),
        );
        begin(wasGiven && isTyped ? PAUSE_MS : 0, !!wasGiven && !isInLateRow(field));
        return;
      }
      // A dependency may be refused for the sake of another field.
      if (scope === undefined && offer.status === 'waiting') begin(PAUSE_MS, true);
      if (isEqual(chosen, wasChosen)) return;
      update();
      confirmChosen(true);
    },

    /** Waits until it is known whether its dependencies are valid. */
    ready: gate.finish,

    /** Waits until it is known what a typed name stands for. */
    async settle(): Promise<void> {
      if (!field.problem) return;
      await gate.finish();
      await pages.finish();
    },

    /** Waits until it is known whether the choice is on offer. With `isFinal`, no earlier answer counts. */
    async confirm(isFinal: boolean): Promise<void> {
      if (!chosen.length || (!isFinal && !offer.missing.length)) return;
      await gate.finish();
      for (const value of isFinal ? chosen : offer.missing) isOffered.delete(`${value}`);
      confirmChosen(!isFinal);
      await lookups.finish();
      update();
    },
  };
}
