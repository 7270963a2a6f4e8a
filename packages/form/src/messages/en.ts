import type { englishErrors } from './en-errors.js';
import type { englishFiles } from './en-files.js';
import type { englishFlow } from './en-flow.js';
import type { englishLater } from './en-later.js';
import type { englishLive } from './en-live.js';
import type { englishTerminal } from './en-terminal.js';
import type { Message } from './message.js';

export type { Message };

export const english = {
  invalid: 'This value is not valid',
  submit_failed: 'That did not go through. Your input is still here; try again.',

  submit: 'Submit',
  default_applies: 'Left empty, this will be {value}',
  no_value: 'No value',
  clear: 'Clear',
  secret_set: 'A value is saved. Type to replace it.',
  file_set: 'A file is saved.',
  secret_cleared: 'The saved value will be removed.',
  deprecated: 'Deprecated',
  more: 'More',
  less: 'Less',
  other_keys: 'Other settings',
  type: 'Type',
  undo: 'Undo',
  show: 'Show',
  hide: 'Hide',
  add: 'Add',
  remove: 'Remove',
  move_up: 'Move up',
  move_down: 'Move down',
  action: '{action}: {label}',
  key: 'Name',
  value: 'Value',
} satisfies Record<string, Message>;

export type MessageKey =
  | keyof typeof english
  | keyof typeof englishErrors
  | keyof typeof englishFiles
  | keyof typeof englishLater
  | keyof typeof englishLive
  | keyof typeof englishTerminal
  | keyof typeof englishFlow;

/** A catalog. What it lacks is taken from the English one, and any other error code may be added as a key. */
export type Messages = { [Key in MessageKey]?: Message } & {
  [code: string]: Message | undefined;
};
