// What the other packages use beside index.ts. None of it is public.
export { describeForForm } from './describe/root.js';
export type { Case, Test } from './descriptor.js';
export { type Answerer, answerer, type Supplied } from './live/answerer.js';
export { auditFunctions } from './live/audit.js';
export { BadRequest } from './live/bad-request.js';
export { withFaults } from './live/calls.js';
export { confirm } from './live/confirm.js';
export type { Action, Check, Choices, Labels, LiveFunctions, Source } from './live/functions.js';
export { placesAt, rootPlace } from './live/places.js';
export type { GivenRefusals, KeyOfAny, Refusals, RefusalsOf } from './live/refusals.js';
export type {
  ActionAnswer,
  ActionDescriptor,
  ActionRequest,
  FieldRequest,
  OptionsPage,
  OptionsRequest,
  Placeholders,
  WireErrors,
} from './live/wire.js';
export { refusalOf, schemaErrorsOf } from './live/wire-errors.js';
export { accepts, type Bodies, faultOf, hasTupleLength, hasType, otherKeysOf, passes } from './read/accepts.js';
export { coerced } from './read/coerced.js';
export {
  allowsNull,
  choicesOf,
  defaultOf,
  hasTime,
  inCase,
  isSecretReference,
  isSuggestedInPieces,
  ORIGIN,
  textChangesOf,
} from './read/field-facts.js';
export { fileLimitsOf } from './read/file-limits.js';
export { schemaOf } from './read/form-schema.js';
export { heldFile } from './read/held-file.js';
export { isMasked, namesSecret, wordsOf } from './read/masked.js';
export { type Option, readOptions, readSelector } from './read/options.js';
export { isShownOnly, withOwnMeaning } from './read/own-meaning.js';
export { readDescriptors } from './read/read-descriptors.js';
export { holdsSecretReference } from './read/secret-references.js';
export { withSelectorKeys } from './read/selectors.js';
export {
  collectSecrets,
  secretAgainAt,
  withAllSecrets,
  withholdSecrets,
  withStoredSecretsOnly,
} from './secrets.js';
export { serializeNode, shownPartOf } from './serialize.js';
export { asJson } from './stored/as-json.js';
export { withoutAddedDefaults } from './stored/defaults.js';
export { mapSecrets } from './stored/map-secrets.js';
export { hasRoomForPlaces, MAX_PLACES_LENGTH } from './stored/place-budget.js';
export { prune } from './stored/prune.js';
export { dictsFor, nodesOfKey, unseenKeys } from './stored/reach.js';
export { restoreStored, type Unseen } from './stored/restore.js';
export { isZod } from './zod/vendor.js';
