// What a flow keeps of an answer to a form or menu.
import type { Schema } from '../../../core/src/index.js';
import { toNode } from '../../../core/src/internal.js';
import { hasRoomForPlaces, MAX_PLACES_LENGTH, withStoredSecretsOnly } from '../../../serialize/src/internal.js';
import { FlowError } from '../flow-error.js';
import type { Visit } from './document.js';
import { secretPlaces } from './draft-secrets.js';
import type { Question } from './open-flow.js';
import { snapshot } from './own-copy.js';

/** An answer as it came, and with its secrets restored. */
export interface Answer {
  given: unknown;
  input: unknown;
  /** What to show again after a rejection. */
  shown(): unknown;
  secretPlaces: string[];
  question?: Question;
  labels?: Visit['labels'];
}

/** `submit` may change what it is given, and parts of that are the input itself, so the answer holds copies. */
export function answerTo({ schema, suggested }: Question, sent: unknown, completed: unknown): Answer {
  const given = snapshot(sent);
  const input = completed === sent ? given : snapshot(completed);
  const shown = () => withStoredSecretsOnly(toNode(schema), given, suggested);
  return { given, input, shown, secretPlaces: secretPlaces(schema, input) };
}

/** Refuses an answer that is small, but whose record would not be. */
export class TooMuchToKeep extends FlowError {
  constructor() {
    const parts = 'its secrets, their paths and the paths of its rows';
    super(
      400,
      `The input is refused: ${parts} come to more than ${MAX_PLACES_LENGTH} characters. Use shorter keys or fewer rows.`,
    );
  }
}

export function demandRoomFor(schema: Schema, input: unknown): void {
  if (!hasRoomForPlaces(toNode(schema), input)) throw new TooMuchToKeep();
}
