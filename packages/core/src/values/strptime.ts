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

/** Makes a reader for a format of Python's `strptime`, in the C locale. It gives undefined for any other text. */
export function strptime(format: string): (text: string) => DateParts | undefined {
  const directives: string[] = [];
  const source = format.replace(/%(.)|\s+|[^\w]/gs, (token, directive?: string) => {
    if (directive) directives.push(directive);
    return directive ? `(${patternOf(directive)})` : token.trim() ? `\\${token}` : '\\s+';
  });
  const pattern = new RegExp(`^${source}$`, 'i');

  return (text) => {
    const groups = pattern.exec(text);
    if (!groups) return undefined;
    const found = Object.fromEntries(directives.map((directive, at) => [directive, groups[at + 1]]));
    const { Y, y, m, d = 1, j, H = 0, I, M = 0, S = 0, f = '', p = '', z = '', b, B = b } = found;
    // Without a year, any year will do, so it is a leap year: 29 February exists.
    const year = Y ? +Y : y ? +y + (+y < 69 ? 2000 : 1900) : 2000;
    const named = B && MONTHS.split(' ').findIndex((name) => name.toLowerCase().startsWith(B.toLowerCase())) + 1;
    const date = j ? utcDay(year, 1, +j) : utcDay(year, +(m ?? named ?? 1), +d);
    if (year < 1 || date.getUTCFullYear() !== year || (!j && date.getUTCDate() !== +d)) return undefined;
    const hour = I ? (+I % 12) + (/p/i.test(p) ? 12 : 0) : +H;
    const [month, day] = [date.getUTCMonth() + 1, date.getUTCDate()];
    return { year, month, day, hour, minute: +M, second: +S, fraction: f, offset: z };
  };
}
