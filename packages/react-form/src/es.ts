export { es } from '../../form/src/internal.js';
