// What the other packages use beside index.ts. None of it is public.

export { decodeEntities, isBreakTag, markdownTokens } from './texts/markdown.js';

// The element is bundled in this order, and gzip does better where the Markdown parser does not part like from like.

export { limitsOf } from './files/content.js';
export { decodeFile } from './files/decode.js';
export { heldFileText } from './files/held-text.js';
export { createIntake, type Intake, type OfferedFile, refusalText } from './files/intake.js';
export type { Bookmark, Bookmarks } from './flow/bookmark.js';
export {
  entryOf,
  errorsOf,
  isEnd,
  isPassing,
  isSuccess,
  type PassingResult,
  type SavedEntry,
  type ShownResult,
  waitsForPerson,
} from './flow/results.js';
export { createSession, type Session } from './flow/session.js';
export { stepPathOf } from './flow/step-path.js';
export { externalUrl, stepFields, stepMessages, submitKeyOf } from './flow/step-rules.js';
export { errorLines, menuChoices, reasonText, titleOf } from './flow/step-texts.js';
export type { Action } from './live/action.js';
export { type Listing, listingOf, meaningOf } from './live/listing.js';
export { createLive, type Live } from './live/live.js';
export { transportOf } from './live/local-transport.js';
export type { LiveField, Offer, OptionSource } from './live/state.js';
export { actionErrors, actionLabel, actionMessage, choiceName, liveNote, liveText } from './live/texts.js';
export type { LiveProps, Transport } from './live/transport.js';
export { ar } from './messages/ar.js';
export { de } from './messages/de.js';
export type { Messages } from './messages/en.js';
export { english } from './messages/en.js';
export { englishErrors } from './messages/en-errors.js';
export { englishFiles } from './messages/en-files.js';
export { englishFlow } from './messages/en-flow.js';
export { englishLater } from './messages/en-later.js';
export { englishTerminal } from './messages/en-terminal.js';
export { es } from './messages/es.js';
export { fr } from './messages/fr.js';
export { ja } from './messages/ja.js';
export { zh } from './messages/zh.js';
export { inAscii, parseNumber, parseNumberFor } from './parsing/any-number.js';
export { hexOf, readHex } from './parsing/color.js';
export { inputTypeOf, isoTextOf } from './parsing/date.js';
export { type DateSpelling, readDate, spellingOf, zoneOf } from './parsing/date-spelling.js';
export { type Durations, durationOf, unitsOf } from './parsing/duration.js';
export { ISO_UNITS, isoDurationOf, readDuration, type Units } from './parsing/iso-duration.js';
export { type JsonDraft, jsonDraftOf, readJsonDraft } from './parsing/json-text.js';
export { formatNumber, type Parsed, parsePlainNumber } from './parsing/number.js';
export { assign } from './store/assign.js';
export { createItem } from './store/create.js';
export { type FormErrors, type Located, listErrors } from './store/errors.js';
export {
  type AnyField,
  childNamed,
  type FieldState,
  isBlank,
  isRequired,
  lineOf,
  type Problem,
  problemOf,
} from './store/field.js';
export { applyFilter } from './store/filter.js';
export { shownIndex } from './store/find.js';
export type { FormState, Handlers } from './store/form-state.js';
export { createFormStore, type FormStore } from './store/form-store.js';
export { createHandle, type Handle } from './store/handle.js';
export { createInUse, type InUse } from './store/in-use.js';
export { moveRowTo } from './store/move-row.js';
export { needsOmitting, omit } from './store/omit.js';
export type { FieldPath, FormValues, GivenValues, ValueAt } from './store/path-types.js';
export { fieldAt, type Keys, keysOf, pathOf, valueAt } from './store/paths.js';
export { pickBranch } from './store/pick-branch.js';
export { read } from './store/read.js';
export { createSecondTry } from './store/second-try.js';
export { setValueAt } from './store/set-value.js';
export { createSignal, notify, type Signal, subscribe } from './store/signal.js';
export { descriptorsOf, type Source } from './store/source.js';
export { createRecordRow } from './store/structures/record.js';
export { createLevel } from './store/structures/recursion.js';
export { branchOf, tagOf } from './store/structures/union.js';
export { hasNullSwitch, isConcealed, isReadOnly, isRest, isUnseenTag, needsInput } from './store/traits.js';
export { builtInRules, type ContainerKey, type WidgetKey, widgetPicker } from './store/widget-rules.js';
export { withOption } from './store/with-option.js';
export { branchNames } from './texts/branch-names.js';
export { defaultNote } from './texts/default-note.js';
export { errorText } from './texts/error-texts.js';
export { helpOf, labelOf, optionName, optionsOf, rowLabel } from './texts/field-texts.js';
export { createOptionSearch } from './texts/option-search.js';
export { spacesNote } from './texts/spaces-note.js';
export type { Strings } from './texts/strings.js';
export { flatten } from './texts/strings.js';
export {
  createTexts,
  fillIn,
  humanize,
  interpolate,
  type Placeholders,
  type TextOptions,
  type Texts,
} from './texts/texts.js';
export { type AnswerLine, reviewOf } from './wizard/review.js';
export { type ShownStage, stagesOf } from './wizard/stages.js';
export { restoreUnread, unsentFrom, unsentIn } from './wizard/unsent.js';
export { valueText } from './wizard/value-text.js';
