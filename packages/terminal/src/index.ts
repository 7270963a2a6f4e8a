export { type PromptFlowOptions, promptFlow } from './flow/prompt-flow.js';
export { type PromptFormOptions, promptForm } from './form/prompt-form.js';
