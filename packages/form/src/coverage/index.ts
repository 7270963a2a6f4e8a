export { type MissingStringsOptions, missingStrings } from './missing-strings.js';
