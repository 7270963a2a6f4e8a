import { isEqual } from '../../../core/src/internal.js';
import { type FieldState, isBlank, mustBeGiven, type Problem } from '../store/field.js';
import { notify } from '../store/signal.js';
import { createCheck } from './check.js';
import type { Context } from './context.js';
import type { LookUp } from './lookups.js';
import { createOffer } from './offer.js';
import { dependenciesOf, guardsOf, namesOf, snapshotOf } from './request-input.js';
import { createSecretWatch } from './secret.js';

const SECRET_AGAIN: Problem = { code: 'secret_again' };

export type Tracker = ReturnType<typeof track>;

/** Keeps `field.live` up to date. */
export function track(context: Context, lookUp: LookUp, field: FieldState) {
  const { form, transport } = context;
  const { source, check } = field.descriptor;
  const offering = source && transport().options ? createOffer(context, lookUp, field, show) : undefined;
  const checking = check && transport().check ? createCheck(context, field, show) : undefined;
  const secret = guardsOf(field).length ? createSecretWatch(field, show) : undefined;
  let isSubmitted = false;
  const live: NonNullable<FieldState['live']> = {
    source: offering?.offer,
    options: undefined,
    hasCheck: !!checking,
    isChecking: false,
    problem: undefined,
    asksAgainFor: [],
  };

  const lacksSecret = () => !!secret?.changed().length && isBlank(field) && mustBeGiven(field);

  function show(): void {
    const before = live.problem;
    const asksAgainFor = namesOf(secret?.changed() ?? []);
    if (live.asksAgainFor.length && !asksAgainFor.length) {
      isSubmitted = false;
      field.serverError = undefined;
      form.inUse?.refresh();
    }
    live.asksAgainFor = asksAgainFor;
    live.options = offering && [...offering.offer.listed, ...(offering.offer.query ? [] : offering.unlisted())];
    live.isChecking = !!checking?.isPending();
    live.problem = isSubmitted && lacksSecret() ? SECRET_AGAIN : (offering?.problem() ?? checking?.problem());
    field.named = undefined;
    notify(field);
    if (!isEqual(before, live.problem)) notify(form.status);
  }

  let dependencies: unknown;
  field.live = live;
  return {
    /** A reset takes `live` off a field, and a case may give it other functions. */
    isCurrent: () => field.live === live && field.descriptor.source === source && field.descriptor.check === check,

    followSecret(): void {
      secret?.follow();
      if (live.problem === SECRET_AGAIN && !lacksSecret()) show();
    },

    follow(): void {
      const before = dependencies;
      dependencies = snapshotOf(dependenciesOf(field));
      // What the server said of the field on a submit was about the other values.
      const isOutdated = !!before && !!field.serverError && !isEqual(before, dependencies);
      if (isOutdated) field.serverError = undefined;
      offering?.follow();
      checking?.follow();
      if (isOutdated) notify(form.status);
      if (isOutdated || !before) show();
    },

    /** Shows that a secret is missing. Returns whether it is. */
    demandSecret(): boolean {
      if (!lacksSecret()) return false;
      isSubmitted = true;
      show();
      return true;
    },

    ready: () => offering?.ready(),
    settle: () => offering?.settle(),
    confirm: (isFinal: boolean) => Promise.all([offering?.confirm(isFinal), checking?.confirm(isFinal)]),

    stop(): void {
      offering?.stop();
      checking?.stop();
      if (field.live === live) field.live = undefined;
    },
  };
}
