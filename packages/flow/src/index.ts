export { defineFlow, type Flow } from './define-flow.js';
export type { ManagerOptions } from './engine/runtime.js';
export { FlowError } from './flow-error.js';
export { createFlowManager, type FlowManager, type UserFlows } from './manager.js';
export { abort, createEntry, next, type Outcome, reject, updateEntry } from './outcomes.js';
export { type Entry, external, form, menu, progress, review, type Step, type StepContext } from './steps.js';
export { memoryStore } from './stores/memory.js';
export type { FlowStore, StoredRecord } from './stores/store.js';
export type { EntrySummary, FlowClient, FlowResult } from './wire.js';
