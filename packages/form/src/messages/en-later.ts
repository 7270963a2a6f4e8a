import type { Message } from './message.js';

/** The texts of what is fetched later than the form. */
export const englishLater = {
  filter: 'Find a setting',
  filter_limit: 'The first {shown} of {count} matches',
  secret_spaces: 'This starts or ends with a space, which is kept.',
  as_json: 'Enter as JSON',
  matches: { one: '{count} match', other: '{count} matches' },
  days: 'Days',
  hours: 'Hours',
  minutes: 'Minutes',
  seconds: 'Seconds',
  milliseconds: 'Milliseconds',
} satisfies Record<string, Message>;
