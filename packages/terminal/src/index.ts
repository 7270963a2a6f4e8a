export { AnswerError, type AnswerProblem } from './answers/answer-error.js';
export { type RunFlowOptions, runFlow } from './answers/run-flow.js';
export { type PromptFlowOptions, promptFlow } from './flow/prompt-flow.js';
export { type PromptFormOptions, promptForm } from './form/prompt-form.js';
