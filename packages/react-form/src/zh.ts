export { zh } from '../../form/src/internal.js';
