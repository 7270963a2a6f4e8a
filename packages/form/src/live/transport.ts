import type {
  ActionAnswer,
  ActionDescriptor,
  ActionRequest,
  FieldRequest,
  OptionsPage,
  OptionsRequest,
  WireErrors,
} from '../../../flow/src/internal.js';
import type { LiveFunctions } from '../../../serialize/src/internal.js';

/** What answers a form's questions. A call that it lacks is never made. */
export interface Transport {
  options?: ((request: OptionsRequest, signal: AbortSignal) => Promise<OptionsPage>) | undefined;
  check?: ((request: FieldRequest, signal: AbortSignal) => Promise<WireErrors>) | undefined;
  action?: ((request: ActionRequest, signal: AbortSignal) => Promise<ActionAnswer>) | undefined;
  /** What `action` can run. */
  actions?: readonly ActionDescriptor[] | undefined;
  /** The functions are the page's own: no rate limit applies, and no server runs them again on submit. */
  isLocal?: boolean;
}

/** Where a form gets the functions that its fields name. */
export interface LiveProps extends LiveFunctions<{ signal: AbortSignal }> {
  /** From `useFlow`: the functions of the flow's step. */
  live?: Transport | undefined;
}

/** What a call may be rejected with. */
export type Refusal = (WireErrors & { status?: number }) | undefined;
