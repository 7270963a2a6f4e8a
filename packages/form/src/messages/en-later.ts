import type { Message } from './message.js';

/** The texts of what is fetched later than the form. */
export const englishLater = {
  filter: 'Find a setting',
  filter_limit: 'The first {shown} of {count} matches',
  secret_spaces: 'This starts or ends with a space, which is kept.',
  no_choice: 'No choice',
  yes: 'Yes',
  no: 'No',
  as_json: 'Enter as JSON',
  matches: { one: '{count} match', other: '{count} matches' },
  days: 'Days',
  hours: 'Hours',
  minutes: 'Minutes',
  seconds: 'Seconds',
  milliseconds: 'Milliseconds',
  type_string: 'Text',
  type_number: 'Number',
  type_boolean: 'Yes or no',
  type_list: 'List',
  type_record: 'Names and values',
  type_date: 'Date',
  type_time: 'Time',
  type_datetime: 'Date and time',
  type_file: 'File',
  type_choice: 'From a list',
  type_other: 'Option {count}',
} satisfies Record<string, Message>;
