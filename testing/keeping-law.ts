// The keeping law as a check on two values, for the property test and for the check on published schemas.
type Path = (string | number)[];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const canonical = (value: unknown) =>
  JSON.stringify(value, (_, part) => (isObject(part) ? Object.fromEntries(Object.entries(part).sort()) : part));

/** Whether a value that was added under a key is a default. */
export type IsDefault = (key: string, value: unknown) => boolean;

/** Knows the defaults that a JSON Schema gives to a property of each name, wherever in the document that is. */
export function defaultsOf(document: unknown): IsDefault {
  const known = new Set<string>();
  const targetOf = (reference: string) =>
    reference
      .split('/')
      .slice(1)
      .reduce((part, key) => Object(part)[decodeURIComponent(key)], document);
  const note = (key: string, part: unknown, seen = new Set<unknown>()) => {
    if (!isObject(part) || seen.has(part)) return;
    seen.add(part);
    if ('default' in part) known.add(canonical([key, part.default]));
    const target = typeof part.$ref === 'string' ? targetOf(part.$ref) : undefined;
    for (const inner of [target, part.allOf, part.anyOf, part.oneOf].flat()) note(key, inner, seen);
  };
  JSON.stringify(document, (key, part) => {
    note(key, part);
    return part;
  });

  const defaultsFor = (key: string) => [...known].map((text) => JSON.parse(text)).filter(([name]) => name === key);
  const isDefault: IsDefault = (key, value) =>
    known.has(canonical([key, value])) ||
    // A default may itself be filled with defaults, and an absent object may come to hold only such.
    defaultsFor(key).some(
      ([, fallback]) => typeof value === 'object' && !breaches(fallback, value, isDefault).length,
    ) ||
    (isObject(value) && Object.keys(value).length > 0 && !breaches({}, value, isDefault).length);
  return isDefault;
}

/** Each place where `after` lacks or changes something of `before`, or adds what is no default. */
export function breaches(before: unknown, after: unknown, isDefault: IsDefault, path: Path = []): string[] {
  const at = path.join('.') || 'the value';
  if (isObject(before) && isObject(after)) {
    return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((key) => {
      const [old, now] = [before, after].map((each) => (Object.hasOwn(each, key) ? each[key] : undefined));
      if (old !== undefined) return breaches(old, now, isDefault, [...path, key]);
      return now === undefined || isDefault(key, now)
        ? []
        : [`${[...path, key].join('.')} was added as ${canonical(now)}`];
    });
  }
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length)
    return before.flatMap((item, index) => breaches(item, after[index], isDefault, [...path, index]));
  if (before === after) return [];
  return [after === undefined ? `${at} was lost` : `${at} went from ${canonical(before)} to ${canonical(after)}`];
}
