/** The exit code of each way in which the command can end. The name is the `error` of its JSON. */
export const EXIT_CODES = {
  saved: 0,
  answers: 1,
  usage: 2,
  aborted: 3,
  server: 4,
  timeout: 124,
  interrupted: 130,
} as const;

export type FailureKind = Exclude<keyof typeof EXIT_CODES, 'saved' | 'aborted'>;

/** Ends the command, with a message that holds no secret. */
export class Failure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
  ) {
    super(message);
  }
}

export const usage = (message: string): Failure => new Failure('usage', message);
