import type { Message } from './message.js';

/** The texts of the controls that are fetched when first shown. */
export const englishLater = {
  filter: 'Find a setting',
  filter_limit: 'The first {shown} of {count} matches',
  as_json: 'Enter as JSON',
  matches: { one: '{count} match', other: '{count} matches' },
  days: 'Days',
  hours: 'Hours',
  minutes: 'Minutes',
  seconds: 'Seconds',
  milliseconds: 'Milliseconds',
} satisfies Record<string, Message>;
