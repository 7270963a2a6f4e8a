// What few forms draw. It is fetched in one piece, when the first of it is shown.

export { BranchPicker, branchLabel } from './parts/branch-picker.js';
export { Filter } from './parts/filter.js';
export { suggestionList } from './parts/suggestion-list.js';
export { AnyValue } from './widgets/any-value.js';
export { Color } from './widgets/color.js';
export { Constant } from './widgets/constant.js';
export { Duration } from './widgets/duration.js';
export { FileField } from './widgets/file.js';
export { FileText } from './widgets/file-text.js';
export { IsoDuration } from './widgets/iso-duration.js';
export { Search } from './widgets/search.js';
export { Slider } from './widgets/slider.js';
export { Unknown } from './widgets/unknown.js';
