// What goes over HTTP: Home Assistant's flow results, and the keys that we add. Types only.
import type { Serialized } from '../../serialize/src/index.js';
import type {
  ActionAnswer,
  ActionDescriptor,
  ActionRequest,
  FieldRequest,
  OptionsPage,
  OptionsRequest,
  Placeholders,
  WireErrors,
} from '../../serialize/src/internal.js';
import type { BackOptions, DraftOptions, FinishedStage, StepAnswer, UnreadText } from './wire-wizard.js';

export type {
  ActionAnswer,
  ActionDescriptor,
  ActionRequest,
  FieldRequest,
  OptionsPage,
  OptionsRequest,
  Placeholders,
  WireErrors,
};

/** Home Assistant's kinds of flow, each of which has routes and texts of its own. */
export type FlowType = 'config_flow' | 'options_flow' | 'config_subentries_flow' | 'repair_flow';

interface ResultBase {
  flow_id: string;
  handler: string;
  description_placeholders?: Placeholders | null;
  /** Grows with each move to another step. Send it as `If-Match`. Home Assistant has none. */
  revision?: number;
  /** From Home Assistant: another integration, whose texts apply. */
  translation_domain?: string;
  /** The parts of the wizard, in order, where the flow names any. */
  stages?: string[];
  /** The one of `stages` that this step belongs to. */
  stage?: string;
  /** The earlier stages that the path went through. Any other was skipped, or is yet to come. */
  finished_stages?: FinishedStage[];
}

interface EndBase extends ResultBase {
  result?: EntrySummary;
  /** From Home Assistant: a flow that is already open, and that the person is to go on with. */
  next_flow?: [type: FlowType, flowId: string];
}

interface StepBase extends ResultBase, WireErrors {
  step_id: string;
  can_go_back?: boolean;
  /** In a flow on an entry, how many of its saves were refused with `entry_changed`. A submit sends it back. */
  clashes?: number;
}

export interface FormResult extends StepBase {
  type: 'form';
  data_schema: Serialized | null;
  last_step?: boolean | null;
  /** The step's own buttons. */
  actions?: ActionDescriptor[];
  /** It is a review, of these. */
  answers?: StepAnswer[];
  /** A draft has been saved at this step. Its values are the fields' suggested ones. */
  draft?: { sequence: number; unread?: UnreadText[] };
}

/** Both are those of the step that is shown. */
export interface SubmitOptions {
  revision?: number | undefined;
  /** With it, a submit that follows a lost `entry_changed` gets that warning again, and replaces nothing. */
  clashes?: number | undefined;
}

/** `revision` makes sure that the call is answered by the step that it was meant for. */
export interface CallOptions {
  revision?: number | undefined;
  signal?: AbortSignal | undefined;
}

export interface MenuResult extends StepBase {
  type: 'menu';
  menu_options: string[] | Record<string, string>;
  data_schema?: Serialized;
  /** From Home Assistant: the options are shown in the order of their labels. */
  sort?: boolean;
}

/** With `errors`, the task has failed, and a submit runs it again. */
export interface ProgressResult extends StepBase {
  type: 'progress';
  progress_action: string;
  /** From 0 to 1, once the task has reported any. */
  progress?: number;
}

export interface ExternalResult extends StepBase {
  type: 'external';
  url: string;
}

/** An entry as a browser may see it. Of the entry's data, it has only what the flow's `summary` gives. */
export interface EntrySummary {
  entry_id: string;
  handler: string;
  title: string;
  version: number;
  /** Of one that is `unreadable`, only the id is known, and perhaps the handler. It can be deleted. */
  state: 'loaded' | 'migration_error' | 'unreadable';
  created_at: string;
  modified_at: string;
  summary?: Record<string, string>;
}

export interface EntryPageOptions {
  /** From 1 to 1,000. The default is 100. */
  limit?: number | undefined;
  /** That of the page before. */
  cursor?: string | undefined;
}

export interface EntryPage {
  entries: EntrySummary[];
  /** There are more. */
  cursor?: string | undefined;
}

export interface CreateEntryResult extends EndBase {
  type: 'create_entry';
  /** Home Assistant may leave it out. */
  title: string;
  version?: number;
  /** From Home Assistant: the key of the text below `create_entry`, in place of `default`. */
  description?: string | null;
}

export interface AbortResult extends EndBase {
  type: 'abort';
  reason: string;
}

export type FlowResult = FormResult | MenuResult | ProgressResult | ExternalResult | CreateEntryResult | AbortResult;

export interface FlowSummary {
  flow_id: string;
  handler: string;
  step_id: string;
  entry_id?: string;
  /** Its record cannot be read, so `handler` and `step_id` are empty. It can be cancelled. */
  unreadable?: true;
}

/** What `<ConfigFlow>` needs of a backend. A refusal rejects with an error that has an HTTP `status`. */
export interface FlowClient {
  /** Tells one backend's flows from another's in the browser's session storage. */
  readonly name?: string;
  /** The kind of Home Assistant's flows that it reaches, where that is known. It picks their texts. */
  readonly flowType?: FlowType | undefined;
  /** `step` is one of the flow's `entrySteps`, at which to open the entry. */
  start(handler: string, options?: { entryId?: string | undefined; step?: string | undefined }): Promise<FlowResult>;
  get(flowId: string): Promise<FlowResult>;
  submit(flowId: string, input: unknown, options?: SubmitOptions): Promise<FlowResult>;
  back(flowId: string, options?: BackOptions): Promise<FlowResult>;
  cancel(flowId: string): Promise<void>;
  /** Keeps what is typed into the current step. Without it, a reload loses that. */
  draft?(flowId: string, draft: unknown, options?: DraftOptions): Promise<void>;
  /** Without it, a field that has a `source` is typed in. */
  options?(flowId: string, request: OptionsRequest, options?: CallOptions): Promise<OptionsPage>;
  /** Without it, a `check` runs only on submit. */
  check?(flowId: string, request: FieldRequest, options?: CallOptions): Promise<WireErrors>;
  /** Without it, a step's actions are not offered. */
  action?(flowId: string, request: ActionRequest, options?: CallOptions): Promise<ActionAnswer>;
  /** Yields the step each time it changes, while it waits on a task or another site. Without it, `get` is polled. */
  watch?(flowId: string, signal: AbortSignal): AsyncIterable<FlowResult>;
  /** A client for the same backend's flows of another kind, for `next_flow`. Without one, the wizard ends there. */
  forFlowType?(type: FlowType): FlowClient | undefined;
}
