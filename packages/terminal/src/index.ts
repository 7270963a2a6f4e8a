export { type PromptFlowOptions, promptFlow } from './flow/prompt-flow.js';
