export { flowClient } from './flow/client.js';
