export { de } from '../../form/src/internal.js';
