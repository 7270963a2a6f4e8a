export { fr } from '../../form/src/internal.js';
