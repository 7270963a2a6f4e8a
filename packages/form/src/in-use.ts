// What a form needs only once it is in use. It is fetched on first focus, or with the first error.
export { carryOver, carryShared } from './store/carry-over.js';
export { emptied, reveal, unfoldTo, unlock } from './store/reach.js';
export { reconsider, stopKeeping } from './store/reconsider.js';
export { errorText } from './texts/error-texts.js';
