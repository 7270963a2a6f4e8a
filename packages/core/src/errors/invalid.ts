export type Path = (string | number)[];
export type Params = Readonly<Record<string, unknown>>;

/** One reason why input was refused, as plain data. */
export interface ValidationError {
  code: string;
  path: Path;
  /** The rule's parameters. `custom` flags the author's own message, and `secret` a value never to be shown. */
  params: Params;
  message: string;
}

/** Writes a path as JavaScript would: `servers[0].host`, `labels["a.b"]`. */
export const formatPath = (path: readonly (string | number)[]): string =>
  path
    .map((key, at) =>
      typeof key === 'string' && /^[\p{L}_$][\p{L}\d_$]*$/u.test(key)
        ? `${at ? '.' : ''}${key}`
        : `[${JSON.stringify(key)}]`,
    )
    .join('');

export const located = (path: readonly (string | number)[], message: string) =>
  path.length ? `${formatPath(path)}: ${message}` : message;

/** Throw it from a function in a schema to refuse the value. `path` is relative to that value. */
export class Invalid extends Error {
  override name = 'Invalid';
  declare errors: ValidationError[];

  constructor(
    message: string,
    { code = 'invalid', path = [], params }: Partial<Omit<ValidationError, 'message'>> = {},
  ) {
    super(message);
    this.errors = [{ code, path, params: { ...params, custom: true }, message }];
  }
}

/** What `parse` throws: every error, in `errors`. */
export class MultipleInvalid extends Invalid {
  override name = 'MultipleInvalid';

  constructor(errors: ValidationError[]) {
    const lines = errors.slice(0, 10).map(({ path, message }) => located(path, message));
    if (errors.length > 10) lines.push(`… and ${errors.length - 10} more`);
    super(lines.join('\n'));
    this.errors = errors;
  }
}

/** A mistake in a schema or descriptor, as opposed to one in the input. */
export class SchemaError extends Error {
  override name = 'SchemaError';
  declare path: Path;

  constructor(message: string, path: readonly (string | number)[] = []) {
    super(located(path, message));
    this.path = [...path];
  }
}
