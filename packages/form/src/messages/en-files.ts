import type { Message } from './message.js';

/** The texts of the controls that read a file. */
export const englishFiles = {
  file_choose: 'Choose file',
  file_replace: 'Replace file',
  file_drop: 'or drop one here',
  file_reading: 'Reading {name}…',
  file_read: 'Read from {name}',
  file_unnamed: 'Saved file',
  file_refused: '{name} was not taken. {reason}',
  file_several: 'Choose one file at a time',
  file_folder: 'Choose a file, not a folder',
  file_unreadable: 'It could not be read. Check that it is still there and that you may open it',
  file_empty: 'It is empty',
  file_binary: 'It is a binary file, not text',
  file_der: 'It is binary (DER or PKCS #12), not text. Export it as PEM',
  file_encoding: 'Its text is neither UTF-8 nor UTF-16. Save it as UTF-8',
} satisfies Record<string, Message>;
