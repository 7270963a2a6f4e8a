import type { Schema } from '../../../core/src/types/schema.js';
import { isEqual } from '../../../core/src/values/equality.js';
import type { Descriptor, Field } from '../../../serialize/src/descriptor.js';
import { checkDescriptors } from '../../../serialize/src/read/check-descriptors.js';
import { asDescriptor } from '../../../serialize/src/read/field-facts.js';
import { carryOver } from './carry-over.js';
import { createField } from './create.js';
import { eachVisible, errorsIn, findErrors, type Located, locate } from './errors.js';
import { type FieldState, type FormModel, isBlank, notify } from './field.js';
import { read } from './read.js';
import { updateVisibility } from './visibility.js';

/** What may change from one render to the next without the form starting again. */
export interface Handlers {
  schema?: Schema | undefined;
  onSubmit?: ((value: never) => unknown) | undefined;
  onChange?: ((input: never) => void) | undefined;
}

export type FormStore = ReturnType<typeof createFormStore>;

/** The state of one form, with no React in it. */
export function createFormStore(
  first: readonly Field[] | Descriptor,
  initial: unknown,
  idPrefix: string,
  pick: FormModel['pick'],
  handlers: { current: Handlers },
) {
  let fields = first;
  let ids = 0;
  const model: FormModel = {
    bodies: checkDescriptors(fields as Field[]),
    pick,
    nextId: () => `${idPrefix}-${ids++}`,
    // A schema in the browser has no stored secret to drop, only a default to fall back on.
    cleared: handlers.current.schema ? undefined : null,
  };
  let root = createField(model, undefined, asDescriptor(fields), initial);
  /** The fields that show an error from outside. */
  const blamed = new Set<FieldState>();
  /** The fields that show an error of the browser's. */
  const showing = new Set<FieldState>();
  let deserialized: Schema | undefined;

  /** Validates the whole form. Errors go and change at once, but `mayAppear` only on leaving a field or on submit. */
  function check(mayAppear: boolean): { isValid: boolean; value: unknown } {
    const input = read(root).value;
    const result = (handlers.current.schema ?? deserialized)?.safeParse(input);
    const found = findErrors(root, result && !result.success ? result.errors : []);
    for (const field of mayAppear ? new Set([...showing, ...found.keys()]) : showing) {
      const error = field.isTouched ? found.get(field) : undefined;
      if (error) showing.add(field);
      else showing.delete(field);
      if (isEqual(error, field.error)) continue;
      field.error = error;
      // The root's error is shown by the form, not by its field.
      notify(field === root ? store.status : field);
    }
    return { isValid: !found.size, value: handlers.current.schema && result?.success ? result.data : input };
  }

  function clearServerError(field: FieldState) {
    blamed.delete(field);
    field.serverError = undefined;
    notify(field);
  }

  const store = {
    root: () => root,

    /** Takes new descriptors, and keeps what the person has done. */
    describe(next: typeof fields): void {
      if (isEqual(fields, next)) return;
      model.bodies = checkDescriptors(next as Field[]);
      fields = next;
      deserialized = undefined;
      root = carryOver(root, createField(model, undefined, asDescriptor(next), initial));
      notify(store.status);
    },

    /** What the form as a whole shows. Each `refusals` more moves the focus to the first error. */
    status: {
      version: 0,
      listener: undefined as (() => void) | undefined,
      isBusy: false,
      errors: [] as Located[],
      refusals: 0,
    },

    /**
     * Fetches the rules behind descriptors, which an untouched form has no use for. If that fails, the input
     * goes to the server unchecked, and the server checks it as it always does.
     */
    prepare(): Promise<void> | undefined {
      if (handlers.current.schema || deserialized) return undefined;
      return import('../../../serialize/src/deserialize.js')
        .then(({ deserialize }) => {
          deserialized ??= deserialize(fields);
        })
        .catch(console.error);
    },

    change(field: FieldState, changes: Partial<FieldState>): void {
      const wasBlank = isBlank(field);
      Object.assign(field, changes).isEdited = true;
      if (!(field.rules.holdsText && 'value' in changes) || wasBlank !== isBlank(field) || field.error) notify(field);
      for (let each: FieldState | undefined = field; each; each = each.parent) {
        if (each.serverError) clearServerError(each);
        if (each !== field) updateVisibility(each);
      }
      if (showing.size) check(false);
      handlers.current.onChange?.(read(root).value as never);
    },

    async leave(field: FieldState): Promise<void> {
      if (!field.isEdited) return;
      field.isTouched = true;
      const loaded = store.prepare();
      if (loaded) await loaded;
      check(true);
    },

    /** Shows errors from outside: each at its field, or at form level where it has no visible one. */
    show(errors: readonly Located[]): void {
      const unplaced: Located[] = [];
      blamed.forEach(clearServerError);
      for (const error of errors) {
        const [field, isExact] = locate(root, error);
        if (field === root || !isExact) unplaced.push(error);
        else {
          field.serverError ??= error;
          blamed.add(field);
          notify(field);
        }
      }
      store.status.errors = unplaced;
      if (errors.length) store.status.refusals++;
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
        eachVisible(root, (field) => {
          field.isTouched = true;
        });
        blamed.forEach(clearServerError);
        const { isValid, value } = check(true);
        if (isValid) errors = await errorsIn(await handlers.current.onSubmit?.(value as never));
        else status.refusals++;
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
