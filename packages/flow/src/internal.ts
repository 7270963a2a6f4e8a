// What the other packages use beside index.ts. None of it is public.
export type {
  AbortResult,
  CreateEntryResult,
  ExternalResult,
  FlowSummary,
  FlowType,
  FormResult,
  MenuResult,
  ProgressResult,
  WireErrors,
} from './wire.js';
