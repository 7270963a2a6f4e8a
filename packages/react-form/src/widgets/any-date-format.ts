// A module of its own, so that the parser is fetched only for a date that needs it.
export { anyFormat } from '../../../form/src/internal.js';
