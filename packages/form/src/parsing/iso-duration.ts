export type Units = Partial<Record<'days' | 'hours' | 'minutes' | 'seconds', number>>;

const DURATION = /^P(?=.)(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/;
const NAMES = ['days', 'hours', 'minutes', 'seconds'];

/** The units of a duration such as `PT1H30M`; undefined for one in weeks, months or years, or for any other value. */
export function readDuration(value: unknown): Units | undefined {
  const counts = typeof value === 'string' ? DURATION.exec(value)?.slice(1) : undefined;
  return counts && Object.fromEntries(counts.flatMap((count, at) => (count ? [[NAMES[at], Number(count)]] : [])));
}

export function writeDuration({ days, hours, minutes, seconds }: Units): string {
  const part = (count: number | undefined, letter: string) => (count === undefined ? '' : `${count}${letter}`);
  // RFC 3339 allows no gap between hours and seconds.
  const between = hours !== undefined && seconds !== undefined ? 0 : undefined;
  const time = part(hours, 'H') + part(minutes ?? between, 'M') + part(seconds, 'S');
  return `P${part(days, 'D')}${time && `T${time}`}`;
}
