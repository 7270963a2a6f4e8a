import type { Message } from './message.js';

/** The texts of options, checks and actions, which load with those. */
export const englishLive = {
  options_waiting: 'Fill in {fields} first.',
  options_loading: 'Loading…',
  options_none: 'There is nothing to choose from',
  options_no_match: 'Nothing matches',
  options_failed: 'The options could not be loaded.',
  options_typed: 'The options could not be loaded, so type the value.',
  options_retry: 'Try again',
  options_more: 'More than {count} matches',
  checking: 'Checking…',
  action_busy: 'Working…',
  action_done: 'Done',
  secret_changed: 'Enter this again. The saved value is not kept when you change {fields}.',
} satisfies Record<string, Message>;
