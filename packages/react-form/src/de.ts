export { de } from '../../form/src/messages/de.js';
