import type { Path, Schema } from '../../../core/src/index.js';
import { isEqual } from '../../../core/src/internal.js';
import type { Descriptor, Field } from '../../../serialize/src/index.js';
import { readDescriptors } from '../../../serialize/src/internal.js';
import type { Texts } from '../texts/texts.js';
import { followConditions } from './conditions.js';
import { createField, suggestsAnything } from './create.js';
import { errorsIn, type Located } from './errors.js';
import { type FieldState, type FormModel, isBlank, lineOf, notify, type Problem } from './field.js';
import { judge, type Verdict } from './judge.js';
import { eachVisible, locate } from './locate.js';
import { read } from './read.js';
import { fieldCount, isMasked, LARGE_FORM } from './traits.js';

/** What may change from one render to the next without the form starting again. */
export interface Handlers {
  schema?: Schema | undefined;
  onSubmit?: ((value: never) => unknown) | undefined;
  onChange?: ((input: never) => void) | undefined;
}

export type FormStore = ReturnType<typeof createFormStore>;

/** A person can do nothing about a malformed key, so the form goes on without it. */
const warn = (message: string, path: Path) =>
  console.warn(`Fieldwright: the malformed descriptor at ${path.join('.')} is left out: ${message}`);

/** The state of one form, with no React in it. */
export function createFormStore(
  first: readonly Field[] | Descriptor,
  initial: unknown,
  idPrefix: string,
  pick: FormModel['pick'],
  handlers: { current: Handlers },
) {
  let fields = first;
  let descriptors = readDescriptors(fields, warn);
  let ids = 0;
  let shows = 0;
  const model: FormModel = {
    bodies: descriptors.bodies,
    pick,
    nextId: () => `${idPrefix}-${ids++}`,
    // A schema in the browser has no stored secret to drop, only a default to fall back on.
    cleared: handlers.current.schema ? undefined : null,
    isOpening: false,
    hasSaved: false,
    isLarge: false,
  };
  let root = open();
  /** The fields that show an error from outside. */
  const blamed = new Set<FieldState>();
  /** The fields that show an error of the browser's. */
  const showing = new Set<FieldState>();
  let deserialized: Schema | undefined;
  let inUse: typeof import('../in-use.js') | undefined;

  function open(): FieldState {
    model.bodies = descriptors.bodies;
    model.hasSaved = (initial ?? undefined) !== undefined || suggestsAnything(descriptors.root);
    model.isLarge = fieldCount(descriptors.root) > LARGE_FORM;
    model.isOpening = true;
    const opened = createField(model, undefined, descriptors.root, initial);
    model.isOpening = false;
    return opened;
  }

  function verdictNow(): Verdict {
    const schema = handlers.current.schema ?? deserialized;
    const verdict = judge(root, schema);
    return inUse?.reconsider(root, schema, verdict, schema !== deserialized) ?? verdict;
  }

  /** If this cannot be fetched, errors are still shown, in the schema's own words. */
  function loadInUse(): Promise<void> | undefined {
    if (inUse) return undefined;
    return import('../in-use.js').then((loaded) => {
      inUse = loaded;
    }, console.error);
  }

  /** If that fails, the input goes to the server unchecked, and the server checks it as it always does. */
  function loadRules(): Promise<void> | undefined {
    if (handlers.current.schema || deserialized) return undefined;
    return import('./descriptor-checks.js')
      .then(({ schemaOf }) => {
        deserialized ??= schemaOf(descriptors);
      })
      .catch(console.error);
  }

  /** Errors go and change at once, but `mayAppear` only on leaving a field or on submit. */
  function display({ found }: Verdict, mayAppear: boolean): void {
    for (const field of mayAppear ? new Set([...showing, ...found.keys()]) : showing) {
      const error = field.isTouched ? found.get(field) : undefined;
      if (error) showing.add(field);
      else showing.delete(field);
      if (isEqual(error, field.error)) continue;
      field.error = error;
      // The root's error is shown by the form, not by its field.
      notify(field === root ? store.status : field);
    }
  }

  /** Shows all that is wrong, with each field that has an error brought within the person's reach. */
  function showAll(first: Verdict): Verdict {
    for (const error of first.errors) inUse?.reveal(root, error);
    const verdict = first.found.size ? verdictNow() : first;
    eachVisible(root, (field) => {
      field.isTouched = true;
    });
    display(verdict, true);
    for (const field of verdict.found.keys()) inUse?.unlock(field);
    return verdict;
  }

  function clearServerError(field: FieldState) {
    blamed.delete(field);
    field.serverError = undefined;
    notify(field);
  }

  function refuse(faulty: Iterable<FieldState>): void {
    store.status.onRefusal?.();
    for (const field of faulty) inUse?.unfoldTo(field);
    store.status.refusals++;
  }

  const store = {
    root: () => root,
    inUse: () => inUse,

    /** Takes new descriptors, and keeps what the person has done. */
    async describe(next: typeof fields): Promise<void> {
      if (isEqual(fields, next)) return;
      fields = next;
      if (root.hasEdits && !inUse) await loadInUse();
      if (fields !== next || (root.hasEdits && !inUse)) return;
      descriptors = readDescriptors(next, warn);
      deserialized = undefined;
      root = inUse?.carryOver(root, open()) ?? open();
      notify(store.status);
    },

    /** What the form as a whole shows. Each `refusals` more moves the focus to the first error. */
    status: {
      version: 0,
      listener: undefined as (() => void) | undefined,
      isBusy: false,
      errors: [] as Located[],
      refusals: 0,
      /** Lets a filter step aside for the errors. */
      onRefusal: undefined as (() => void) | undefined,
    },

    /** Fetches what an untouched form has no use for: the rules behind descriptors, and the words for errors. */
    prepare(): Promise<unknown> | undefined {
      const loading = [loadRules(), loadInUse()];
      return loading.some(Boolean) ? Promise.all(loading) : undefined;
    },

    errorText: (problem: Problem, field: FieldState, texts: Texts): string =>
      inUse?.errorText(problem, field, texts) ??
      (problem.message || texts.message(problem.code === 'submit_failed' ? problem.code : 'invalid')),

    change(field: FieldState, changes: Partial<FieldState>): void {
      const wasBlank = isBlank(field);
      Object.assign(field, changes);
      field.isEdited = true;
      const isJustText = field.rules.holdsText && 'value' in changes && !isMasked(field.descriptor);
      if (!isJustText || wasBlank !== isBlank(field) || field.error) notify(field);
      for (const each of lineOf(field)) {
        each.hasEdits = true;
        if (each.isOmitted && !('isOmitted' in changes && each === field)) each.isOmitted = false;
        if (each.serverError) clearServerError(each);
        if (each !== field) followConditions(each);
      }
      if (showing.size) display(verdictNow(), false);
      handlers.current.onChange?.(read(root).value as never);
    },

    async leave(field: FieldState): Promise<void> {
      if (!field.isEdited) return;
      field.isTouched = true;
      const loaded = store.prepare();
      if (loaded) await loaded;
      display(verdictNow(), true);
    },

    /** Shows errors from outside: each at its field, or at form level where it has no visible one. */
    async show(errors: readonly Located[]): Promise<void> {
      const turn = ++shows;
      if (errors.length && !inUse) await loadInUse();
      if (turn !== shows) return;
      const unplaced: Located[] = [];
      blamed.forEach(clearServerError);
      for (const error of errors) {
        inUse?.reveal(root, error);
        const [field, rest] = locate(root, error);
        inUse?.stopKeeping(field, error);
        if (field === root || rest.length) unplaced.push(error);
        else {
          field.serverError ??= { ...error, path: [] };
          blamed.add(field);
          notify(field);
        }
      }
      store.status.errors = unplaced;
      if (errors.length) refuse(blamed);
      notify(store.status);
    },

    async submit(): Promise<void> {
      const { status } = store;
      if (status.isBusy) return;
      Object.assign(status, { isBusy: true, errors: [] });
      notify(status);
      let errors: Located[] = [];
      try {
        const loaded = loadRules();
        if (loaded) await loaded;
        blamed.forEach(clearServerError);
        let verdict = verdictNow();
        if (verdict.found.size && !inUse) verdict = await Promise.resolve(loadInUse()).then(verdictNow);
        const { found, input, output } = showAll(verdict);
        const { schema, onSubmit } = handlers.current;
        if (found.size) refuse(found.keys());
        else errors = await errorsIn(await onSubmit?.((schema ? output : input) as never));
      } catch (error) {
        errors = error instanceof AggregateError ? [] : await errorsIn(error);
        if (!errors.length) {
          console.error(error);
          errors = [{ path: [], code: 'submit_failed' }];
        }
      }
      status.isBusy = false;
      await store.show(errors);
    },
  };
  return store;
}
