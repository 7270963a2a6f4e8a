export { ja } from '../../form/src/internal.js';
