/** A date and time as written, with no time zone applied. `offset` is the text that `%z` matched. */
export interface DateParts {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  /** The digits after the decimal point of the second. */
  fraction: string;
  offset: string;
}

export const MONTHS = 'January February March April May June July August September October November December';
export const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';

const names = (words: string, short?: boolean) =>
  (short ? words.replace(/(\w{3})\w*/g, '$1') : words).replaceAll(' ', '|');

function patternOf(directive: string): string | undefined {
  const toTwelve = '1[0-2]|0?[1-9]';
  const toFiftyNine = '[0-5]?\\d';
  const patterns: Record<string, string> = {
    Y: '\\d{4}',
    y: '\\d\\d',
    m: toTwelve,
    d: '3[01]|[12]\\d|[0 ]?[1-9]',
    j: '\\d{1,3}',
    H: '2[0-3]|[01]?\\d',
    I: toTwelve,
    M: toFiftyNine,
    S: toFiftyNine,
    f: '\\d{1,6}',
    p: 'AM|PM',
    z: 'Z|[+-](?:[01]\\d|2[0-3]):?[0-5]\\d',
    Z: 'UTC|GMT',
    b: names(MONTHS, true),
    B: names(MONTHS),
    a: names(WEEKDAYS, true),
    A: names(WEEKDAYS),
    '%': '%',
  };
  return patterns[directive];
}

/** The first directive of the format that is not supported. */
export const unknownDirective = (format: string): string | undefined =>
  format.match(/%.?/gs)?.find((token) => !patternOf(token.slice(1)));

/** Midnight UTC of a day, also in the years before 100, which `Date.UTC` reads as 19xx. */
export function utcDay(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

/** The text that each directive of a format has matched. */
type Found = Record<string, string | undefined>;

function yearOf({ Y: full, y: short }: Found): number {
  if (full) return Number(full);
  // Without a year, any year will do, so it is a leap year: 29 February exists.
  if (!short) return 2000;
  return Number(short) + (Number(short) < 69 ? 2000 : 1900);
}

function monthOf({ m: number, b: shortName, B: name = shortName }: Found): number {
  if (number) return Number(number);
  if (!name) return 1;
  return MONTHS.split(' ').findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase())) + 1;
}

function hourOf({ H: ofDay = '0', I: ofHalfDay, p: half }: Found): number {
  if (!ofHalfDay) return Number(ofDay);
  return (Number(ofHalfDay) % 12) + (half?.toUpperCase() === 'PM' ? 12 : 0);
}

/** The parts of a moment, or undefined for a day that does not exist. */
function partsOf(found: Found): DateParts | undefined {
  const {
    d: dayOfMonth = '1',
    j: dayOfYear,
    M: minute = '0',
    S: second = '0',
    f: fraction = '',
    z: offset = '',
  } = found;
  const year = yearOf(found);
  const date = dayOfYear ? utcDay(year, 1, Number(dayOfYear)) : utcDay(year, monthOf(found), Number(dayOfMonth));
  const hasOverflowed = dayOfYear ? date.getUTCFullYear() !== year : date.getUTCDate() !== Number(dayOfMonth);
  if (year < 1 || hasOverflowed) return undefined;
  return {
    year,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: hourOf(found),
    minute: Number(minute),
    second: Number(second),
    fraction,
    offset,
  };
}

/** Makes a reader for a format of Python's `strptime`, in the C locale. It gives undefined for any other text. */
export function strptime(format: string): (text: string) => DateParts | undefined {
  const directives: string[] = [];
  const source = format.replace(/%(.)|\s+|[^\w]/gs, (token, directive?: string) => {
    if (!directive) return token.trim() ? `\\${token}` : '\\s+';
    directives.push(directive);
    return `(${patternOf(directive)})`;
  });
  const pattern = new RegExp(`^${source}$`, 'i');

  return (text) => {
    const groups = pattern.exec(text);
    if (!groups) return undefined;
    return partsOf(Object.fromEntries(directives.map((directive, at) => [directive, groups[at + 1]])));
  };
}
