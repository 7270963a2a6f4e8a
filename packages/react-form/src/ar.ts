export { ar } from '../../form/src/internal.js';
