export { toCamelCase } from './key-case.js';
export type { RequestError } from './problem.js';
export { type RequestResult, validateRequest } from './validate-request.js';
