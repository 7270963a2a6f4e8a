import type { Path } from '../../../core/src/index.js';
import { isEqual } from '../../../core/src/internal.js';
import type { Descriptor, Field } from '../../../serialize/src/index.js';
import { isMasked, readDescriptors } from '../../../serialize/src/internal.js';
import { followConditions } from './conditions.js';
import { createField, suggestsAnything } from './create.js';
import { type FieldState, type FormModel, isBlank, lineOf } from './field.js';
import type { FormState, Handlers } from './form-state.js';
import type { InUse } from './in-use.js';
import { read } from './read.js';
import { createSignal, notify } from './signal.js';
import { submit } from './submit.js';
import { fieldCount, LARGE_FORM, namedCount } from './traits.js';
import { widgetPicker } from './widget-rules.js';

type Described = readonly Field[] | Descriptor;

export interface StoreOptions<Loaded extends InUse> {
  fields: Described;
  initial: unknown;
  idPrefix: string;
  pick?: FormModel['pick'] | undefined;
  handlers: { current: Handlers };
  /** Fetches `createInUse`, with whatever else the renderer has no need of before the first focus or error. */
  load(): Promise<{ default: (form: FormState) => Loaded }>;
}

/** The state of one form. */
export interface FormStore<Loaded extends InUse = InUse> extends FormState {
  inUse: Loaded | undefined;
  /** Fetches what an untouched form has no use for. Gives no promise where all of that is here. */
  prepare(): Promise<unknown> | undefined;
  /** Runs an action at once if `inUse` is here, and else when fetching it has ended. A submit waits for that. */
  whenInUse(action: (inUse: Loaded | undefined) => void): void;
  /** Takes new descriptors, and keeps what the person has done. */
  describe(fields: Described): Promise<void>;
  /** Takes new initial values, for the fields that are untouched. */
  fill(initial: unknown): void;
  /** Resolves to whether the input was accepted. */
  submit(): Promise<boolean>;
}

/** A person can do nothing about a malformed key, so the form goes on without it. */
const warn = (path: Path) =>
  console.warn(`Fieldwright: the malformed descriptor at ${path.join('.')} is left out. deserialize() says why.`);

export function createFormStore<Loaded extends InUse>(options: StoreOptions<Loaded>): FormStore<Loaded> {
  const { idPrefix, handlers } = options;
  let { fields, initial: given } = options;
  let descriptors = readDescriptors(fields, warn);
  let ids = 0;
  let isWanted = false;
  const waiting: Parameters<FormStore<Loaded>['whenInUse']>[0][] = [];
  const model: FormModel = {
    bodies: descriptors.bodies,
    pick: options.pick ?? widgetPicker(),
    nextId: () => `${idPrefix}-${ids++}`,
    // A schema in the browser has no stored secret to drop, only a default to fall back on.
    cleared: handlers.current.schema ? undefined : null,
    isOpening: false,
    hasSaved: false,
    isLarge: false,
    holdCase: (field) =>
      void store.whenInUse(() => {
        model.holdCase = undefined;
        followChange(field);
      }),
  };

  function open(initial: unknown): FieldState {
    model.bodies = descriptors.bodies;
    model.hasInitial = (initial ?? undefined) !== undefined;
    model.hasSaved = model.hasInitial || suggestsAnything(descriptors.root);
    model.isOpening = true;
    const opened = createField(model, undefined, descriptors.root, initial);
    model.isOpening = false;
    model.isLarge = Math.max(fieldCount(descriptors.root), namedCount(opened)) > LARGE_FORM;
    return opened;
  }

  function setRoot(root: FieldState): void {
    store.root = root;
    notify(store.status);
    notify(store.values);
  }

  function followChange(field: FieldState): void {
    for (const each of lineOf(field.parent)) followConditions(each);
    store.inUse?.afterChange(field);
    notify(store.values);
    handlers.current.onChange?.(read(store.root).value as never);
  }

  /** If this cannot be fetched, errors are still shown: together, and in the schema's own words. */
  function loadInUse(): Promise<void> | undefined {
    isWanted = true;
    if (store.inUse) return undefined;
    return options
      .load()
      .catch(console.error)
      .then((loaded) => {
        store.inUse ??= loaded?.default(store);
        for (const action of waiting.splice(0)) action(store.inUse);
        notify(store.status);
      });
  }

  /** If that fails, the input goes to the server unchecked, and the server checks it as it always does. */
  function loadChecks(): Promise<void> | undefined {
    if (handlers.current.schema || store.deserialized) return undefined;
    return import('./descriptor-checks.js')
      .then((checks) => {
        store.deserialized ??= checks.schemaOf(descriptors);
      })
      .catch(console.error);
  }

  const store: FormStore<Loaded> = {
    root: open(given),
    initial: given,
    status: { ...createSignal(), isBusy: false, errors: [], given: [], refusals: 0 },
    values: createSignal(),
    handlers,
    deserialized: undefined,
    inUse: undefined,
    open: () => open(store.initial),
    submit: () => submit(store, { load: () => (waiting.length ? store.prepare() : loadChecks()), loadInUse }),

    whenInUse(action) {
      if (store.inUse) action(store.inUse);
      else waiting.push(action);
      loadInUse();
    },

    prepare() {
      const loading = [loadChecks(), loadInUse()];
      return loading.some(Boolean) ? Promise.all(loading) : undefined;
    },

    async describe(next) {
      if (isEqual(fields, next)) return;
      fields = next;
      if (store.root.hasEdits && !store.inUse) await loadInUse();
      if (fields !== next || (store.root.hasEdits && !store.inUse)) return;
      descriptors = readDescriptors(next, warn);
      store.deserialized = undefined;
      setRoot(store.inUse?.carryOver(store.root, store.open()) ?? store.open());
    },

    fill(next) {
      if ((next ?? undefined) === undefined || isEqual(given, next)) return;
      given = next;
      store.initial = next;
      // Fields that no one has been in can simply be made again.
      const reopen = () => store.root.hasEdits || setRoot(store.open());
      if (isWanted || store.root.hasEdits) store.whenInUse((inUse) => (inUse ? inUse.fillUntouched() : reopen()));
      else reopen();
    },

    change(field, changes) {
      const wasBlank = isBlank(field);
      for (const each of lineOf(field)) {
        each.hasEdits = true;
        each.isOmitted &&= false;
      }
      Object.assign(field, changes);
      field.isEdited = true;
      const isJustText = field.rules.holdsText && 'value' in changes && !isMasked(field.descriptor);
      if (!isJustText || wasBlank !== isBlank(field) || field.error) notify(field);
      followChange(field);
    },

    async show(errors) {
      store.status.given = errors;
      if (errors.length && !store.inUse) await loadInUse();
      if (store.status.given !== errors) return;
      store.status.errors = store.inUse?.place(errors) ?? errors;
      notify(store.status);
    },
  };
  return store;
}
