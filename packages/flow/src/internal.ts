// What the other packages use beside index.ts. None of it is public.
export type {
  AbortResult,
  ActionAnswer,
  ActionDescriptor,
  ActionRequest,
  CallOptions,
  CreateEntryResult,
  EntryPage,
  EntryPageOptions,
  ExternalResult,
  FieldRequest,
  FlowSummary,
  FlowType,
  FormResult,
  MenuResult,
  OptionsPage,
  OptionsRequest,
  ProgressResult,
  WireErrors,
} from './wire.js';
export type { FieldAnswer, StepAnswer, UnreadText, WayBack } from './wire-wizard.js';
