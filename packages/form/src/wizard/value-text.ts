// One value, as a person reads it.
import { isDict } from '../../../core/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import { englishLater } from '../messages/en-later.js';
import { hexOf } from '../parsing/color.js';
import { inputTypeOf } from '../parsing/date.js';
import { spellingOf, zoneOf } from '../parsing/date-spelling.js';
import { unitsOf } from '../parsing/duration.js';
import { readDuration } from '../parsing/iso-duration.js';
import { formatNumber } from '../parsing/number.js';
import type { AnyField, FieldState } from '../store/field.js';
import { optionsOf } from '../texts/field-texts.js';
import { namedCodes } from '../texts/regions.js';
import type { Texts } from '../texts/texts.js';

/** The digits are read and written as UTC, so that the reader's own zone cannot shift them. */
function dateText(field: AnyField, value: unknown, locale: string): string | undefined {
  const spelling = spellingOf(field, value);
  if (!spelling) return undefined;
  const { text, format } = spelling;
  const type = inputTypeOf(format);
  const moment = new Date({ date: `${text}T00:00Z`, time: `2000-01-01T${text}Z`, 'datetime-local': `${text}Z` }[type]);
  // A format such as %Y-%m has no day to show.
  const isWhole = type === 'time' || (/%[dj]/.test(format) && /%[Yy]/.test(format));
  if (!isWhole || Number.isNaN(moment.getTime())) return undefined;
  const written = moment.toLocaleString(locale, {
    timeZone: 'UTC',
    dateStyle: type === 'time' ? undefined : 'medium',
    timeStyle: type === 'date' ? undefined : moment.getUTCSeconds() ? 'medium' : 'short',
  });
  return [written, zoneOf(spelling)].filter(Boolean).join(' ');
}

function durationText(field: AnyField, value: unknown, locale: string): string | undefined {
  const given = Object.entries(unitsOf(field, value)).filter(([, part]) => part.value !== undefined);
  const counted = given.filter(([, part]) => Number(part.value) !== 0);
  const texts = (counted.length ? counted : given.slice(-1)).map(([units, part]) =>
    Number(part.value).toLocaleString(locale, { style: 'unit', unit: units.slice(0, -1), unitDisplay: 'long' }),
  );
  return texts.join(', ') || undefined;
}

/** The text of a value whose control does not show it as it is written. */
function specialText(field: AnyField, value: unknown, { locale }: Texts): string | undefined {
  const [kind, { label }] = readSelector(field);
  if (field.type === 'datetime') return dateText(field, value, locale);
  if (field.type === 'constant') return label;
  if (field.format === 'duration') return durationText(field, readDuration(value), locale);
  if (kind === 'duration' || field.type === 'positive_time_period_dict') return durationText(field, value, locale);
  if (kind === 'country' || kind === 'language') return namedCodes(kind, [`${value}`], locale)[0]?.[1];
  return kind === 'color_rgb' ? hexOf(value) : undefined;
}

export function valueText(field: FieldState, value: unknown, texts: Texts): string {
  const { descriptor } = field;
  const named = specialText(descriptor, value, texts) ?? optionsOf(field, texts).find(([each]) => each === value)?.[1];
  if (named !== undefined) return named;
  if (typeof value === 'boolean') return texts.message(value ? 'yes' : 'no', {}, englishLater);
  if (isDict(value) || Array.isArray(value)) return JSON.stringify(value);
  const [, { prefix = '', suffix, unit_of_measurement }] = readSelector(descriptor);
  const unit = descriptor.unit ?? unit_of_measurement ?? suffix;
  return prefix + formatNumber(value, texts.locale) + (unit ? ` ${unit}` : '');
}
