// What a form does that has a source, a check or an action. A renderer fetches it only for such a form.
import { isEqual } from '../../../core/src/internal.js';
import type { FieldState } from '../store/field.js';
import { eachVisible } from '../store/find.js';
import type { FormStore } from '../store/form-store.js';
import { unfoldTo } from '../store/reach.js';
import { read } from '../store/read.js';
import { notify, subscribe } from '../store/signal.js';
import { type Action, createAction, isWithin } from './action.js';
import { CHECK_TIMEOUT_MS } from './check.js';
import { createContext } from './context.js';
import { type Tracker, track } from './live-field.js';
import { createLookUp } from './lookups.js';
import { guardsOf } from './request-input.js';
import type { Transport } from './transport.js';

/** Waits for work, but no longer than a check may take. */
async function briefly(work: Promise<unknown>): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  await Promise.race([work, new Promise((resolve) => (timer = setTimeout(resolve, CHECK_TIMEOUT_MS)))]);
  clearTimeout(timer);
}

const isLive = (field: FieldState) => !!(field.descriptor.source || field.descriptor.check || guardsOf(field).length);

export type Live = ReturnType<typeof createLive>;

export function createLive(form: FormStore, transport: () => Transport) {
  const context = createContext(form, transport);
  const lookUp = createLookUp(context);
  const trackers = new Map<FieldState, Tracker>();
  const buttons = new Map<string, ReturnType<typeof createAction>>();
  let unsubscribe: (() => void) | undefined;

  function follow(): void {
    const present = new Set<FieldState>();
    eachVisible(form.root, (field) => isLive(field) && present.add(field));
    for (const [field, tracker] of trackers) {
      if (present.has(field) && tracker.isCurrent()) continue;
      tracker.stop();
      trackers.delete(field);
    }
    for (const field of present) if (!trackers.has(field)) trackers.set(field, track(context, lookUp, field));
    // The others may depend on a secret.
    for (const tracker of trackers.values()) tracker.followSecret();
    for (const each of [...trackers.values(), ...buttons.values()]) each.follow();
  }

  /** Moves the focus to the first of these. Returns whether there are any. */
  function refuse(faulty: readonly FieldState[]): boolean {
    if (!faulty.length) return false;
    form.status.onRefusal?.();
    faulty.forEach(unfoldTo);
    form.status.refusals++;
    notify(form.status);
    return true;
  }

  const trackersIn = (fields: readonly FieldState[]) => [...trackers].filter(([field]) => isWithin(field, fields));

  const settle = (fields: readonly FieldState[]) =>
    briefly(Promise.all(trackersIn(fields).map(([, tracker]) => tracker.settle())));

  const lackingSecrets = (fields: readonly FieldState[]) =>
    trackersIn(fields).flatMap(([field, tracker]) => (tracker.demandSecret() ? [field] : []));

  async function validate(fields: readonly FieldState[]): Promise<boolean> {
    await settle(fields);
    const faulty = (await context.faults()).filter((field) => isWithin(field, fields));
    for (const field of faulty) field.isTouched = true;
    if (faulty[0]) form.inUse?.leave(faulty[0]);
    return !refuse([...faulty, ...lackingSecrets(fields)]);
  }

  /** Resolves to whether the input may go out. */
  async function confirm(): Promise<boolean> {
    const submitted = read(form.root).value;
    const isFinal = !!transport().isLocal;
    const answers = Promise.all([...trackers.values()].map((tracker) => tracker.confirm(isFinal)));
    await (isFinal ? answers : briefly(answers));
    // An edit during the wait takes the submit back: the answers are then about other input.
    if (!unsubscribe || !isEqual(submitted, read(form.root).value)) return false;
    return !refuse([...trackers.keys()].filter((field) => field.live?.problem));
  }

  function start(): void {
    unsubscribe ??= subscribe(form.values, follow);
    // It holds the texts of errors, which here may come before any focus.
    form.prepare();
    follow();
  }

  return {
    /** Starts to follow the form's values. */
    start,

    /** Aborts all that is under way. */
    stop(): void {
      unsubscribe?.();
      unsubscribe = undefined;
      for (const each of [...trackers.values(), ...buttons.values()]) each.stop();
      trackers.clear();
      context.calls.stop();
    },

    /** The actions that the transport offers now. */
    actions(): Action[] {
      const { action, actions = [] } = transport();
      return (action ? actions : []).map((descriptor) => {
        const known = buttons.get(descriptor.name);
        if (known && isEqual(known.needs, descriptor.needs)) return known.action;
        const button = createAction(context, { validate }, descriptor);
        buttons.set(descriptor.name, button);
        return button.action;
      });
    },

    /** Waits until it is known which sources still wait for other fields. */
    ready: () => briefly(Promise.all([...trackers.values()].map((tracker) => tracker.ready()))),

    /** Waits for all that can be said against one field, for a renderer that asks for one at a time. */
    async confirmField(field: FieldState): Promise<void> {
      await settle([field]);
      lackingSecrets([field]);
      await briefly(Promise.all(trackersIn([field]).map(([, tracker]) => tracker.confirm(false))));
    },

    /** Readies the fields for a submit. Gives what is to be asked once the schema has accepted the input. */
    async beforeSubmit(): Promise<() => Promise<boolean>> {
      await Promise.all([form.prepare(), settle([form.root])]);
      lackingSecrets([form.root]);
      return confirm;
    },
  };
}
