import type { Schema } from '../../../core/src/types/schema.js';
import { isEqual } from '../../../core/src/values/equality.js';
import type { Descriptor, Field } from '../../../serialize/src/descriptor.js';
import { readDescriptors } from '../../../serialize/src/read/read-descriptors.js';
import { carryOver } from './carry-over.js';
import { followConditions } from './conditions.js';
import { createField, createSuccessor, suggestsAnything } from './create.js';
import { errorsIn, type Located } from './errors.js';
import { type FieldState, type FormModel, isBlank, lineOf, notify } from './field.js';
import { judge, type Verdict } from './judge.js';
import { eachVisible, locate, reveal, unfoldTo, unlock } from './locate.js';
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
const warn = ({ message }: Error) => console.warn(`Fieldwright: ${message}. It is left out.`);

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

  function open(): FieldState {
    model.bodies = descriptors.bodies;
    model.hasSaved = (initial ?? undefined) !== undefined || suggestsAnything(descriptors.root);
    model.isLarge = fieldCount(descriptors.root) > LARGE_FORM;
    model.isOpening = true;
    const opened = createField(model, undefined, descriptors.root, initial);
    model.isOpening = false;
    return opened;
  }

  const verdictNow = () => judge(root, handlers.current.schema ?? deserialized, !handlers.current.schema);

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

  /** Validates for a submit, and brings each field with an error within the person's reach. */
  function checkAll(): Verdict {
    let verdict = verdictNow();
    if (verdict.errors.length) {
      for (const error of verdict.errors) reveal(root, error);
      verdict = verdictNow();
    }
    eachVisible(root, (field) => {
      field.isTouched = true;
    });
    display(verdict, true);
    for (const field of verdict.found.keys()) unlock(field);
    return verdict;
  }

  function clearServerError(field: FieldState) {
    blamed.delete(field);
    field.serverError = undefined;
    notify(field);
  }

  function refuse(faulty: Iterable<FieldState>): void {
    store.status.onRefusal?.();
    for (const field of faulty) unfoldTo(field);
    store.status.refusals++;
  }

  const store = {
    root: () => root,

    /** Takes new descriptors, and keeps what the person has done. */
    describe(next: typeof fields): void {
      if (isEqual(fields, next)) return;
      descriptors = readDescriptors(next, warn);
      fields = next;
      deserialized = undefined;
      root = carryOver(root, open());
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

    /**
     * Fetches the rules behind descriptors, which an untouched form has no use for. If that fails, the input
     * goes to the server unchecked, and the server checks it as it always does.
     */
    prepare(): Promise<void> | undefined {
      if (handlers.current.schema || deserialized) return undefined;
      return import('../../../serialize/src/deserialize.js')
        .then(({ schemaOf }) => {
          deserialized ??= schemaOf(descriptors);
        })
        .catch(console.error);
    },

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

    /** Takes a field's key out of its object, and puts an empty control in its place. Returns that. */
    omit(field: FieldState): FieldState {
      const section = field.parent as FieldState;
      const blank = createSuccessor(section, { ...field.described, default: undefined }, undefined);
      blank.described = field.described;
      section.children = section.children.map((child) => (child === field ? blank : child));
      notify(section);
      store.change(blank, { isOmitted: true });
      return blank;
    },

    async leave(field: FieldState): Promise<void> {
      if (!field.isEdited) return;
      field.isTouched = true;
      const loaded = store.prepare();
      if (loaded) await loaded;
      display(verdictNow(), true);
    },

    /** Shows errors from outside: each at its field, or at form level where it has no visible one. */
    show(errors: readonly Located[]): void {
      const unplaced: Located[] = [];
      blamed.forEach(clearServerError);
      for (const error of errors) {
        reveal(root, error);
        const [field, rest] = locate(root, error);
        if (field === root || rest.length) unplaced.push(error);
        else {
          field.serverError ??= { ...error, path: [] };
          // Only the server could tell that this '' was meant as "no value".
          field.keepsEmptyText = false;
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
        const loaded = store.prepare();
        if (loaded) await loaded;
        blamed.forEach(clearServerError);
        const { found, input, output } = checkAll();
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
      store.show(errors);
    },
  };
  return store;
}
