const CLOCK = /^(?:(\d{4}-\d\d-\d\d)(?:[T ]|$))?(?:(\d\d?:\d\d)(:\d\d)?(?:\.\d+)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

/** A day, a time or both in any common spelling of ISO 8601, without the fraction of a second. What it lacks is ''. */
export function readIsoClock(text: string): { day: string; time: string; zone: string } | undefined {
  const [, day = '', minutes = '', seconds = '', zone = ''] = CLOCK.exec(text) ?? [];
  return day || minutes ? { day, time: minutes && minutes.padStart(5, '0') + seconds, zone } : undefined;
}
