/** A pattern such as `hh:mm a`, or options for `Intl.DateTimeFormat`. */
export type DateFormat = string | Intl.DateTimeFormatOptions;

export type FormatDate = (time: number) => string;

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** Text in square brackets, or a token. */
const TOKENS = /\[([^\]]*)\]|Do|DD?|d{3,4}|d|M{1,4}|YYYY|YY|HH?|hh?|mm?|ss?|S{1,3}|ZZ?|A|a/g;
const ENGLISH_ORDINALS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };
const NAMED_TOKENS: Record<string, Intl.DateTimeFormatOptions> = {
  ddd: { weekday: 'short' },
  dddd: { weekday: 'long' },
  MMM: { month: 'short' },
  MMMM: { month: 'long' },
};

function pad(value: number, digits: number): string {
  return String(value).padStart(digits, '0');
}

function zoneOf(date: Date, separator: string): string {
  const minutes = Math.abs(date.getTimezoneOffset());
  const sign = date.getTimezoneOffset() > 0 ? '-' : '+';
  return sign + pad(Math.floor(minutes / 60), 2) + separator + pad(minutes % 60, 2);
}

function ordinal(day: number, locale: string): string {
  if (!/^en\b/.test(locale)) return String(day);
  return `${day}${ENGLISH_ORDINALS[new Intl.PluralRules('en', { type: 'ordinal' }).select(day)]}`;
}

function numericToken(token: string, date: Date): string {
  const hours = date.getHours();
  const fixed: Record<string, string> = {
    YY: pad(date.getFullYear() % 100, 2),
    A: hours < 12 ? 'AM' : 'PM',
    a: hours < 12 ? 'am' : 'pm',
    Z: zoneOf(date, ':'),
    ZZ: zoneOf(date, ''),
  };
  const numbers: Record<string, number> = {
    D: date.getDate(),
    d: date.getDay(),
    M: date.getMonth() + 1,
    Y: date.getFullYear(),
    H: hours,
    h: hours % 12 || 12,
    m: date.getMinutes(),
    s: date.getSeconds(),
    S: Math.floor(date.getMilliseconds() / 10 ** (3 - token.length)),
  };
  return fixed[token] ?? pad(numbers[token.charAt(0)] ?? 0, token.length);
}

/** Building one is slow and using it is quick, so keep it. Throws on options that `Intl` refuses. */
export function createDateFormatter(format: DateFormat, locale: string): FormatDate {
  if (typeof format !== 'string') return new Intl.DateTimeFormat(locale, format).format;
  const names: Record<string, FormatDate> = {};
  return (time) =>
    format.replace(TOKENS, (token, literal?: string) => {
      const date = new Date(time);
      const options = NAMED_TOKENS[token];
      // The numbers in a pattern are Gregorian, so the names must be.
      if (options)
        return (names[token] ??= createDateFormatter({ ...options, calendar: 'gregory' }, locale))(time);
      return literal ?? (token === 'Do' ? ordinal(date.getDate(), locale) : numericToken(token, date));
    });
}

/** Counts calendar days in the visitor's time zone. */
export function dayNumber(time: number): number {
  return Math.floor((time - new Date(time).getTimezoneOffset() * MINUTE) / DAY);
}

export function untilMidnight(now: number): number {
  return new Date(now).setHours(24, 0, 0, 0) - now;
}

/** "today", "yesterday", "3 days ago". */
export function formatRelativeDay(time: number, now: number, locale: string): string {
  const days = dayNumber(time) - dayNumber(now);
  return new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(days, 'day');
}

/** Each text, the unit that it counts, and the age at which the next one takes over. */
const AGES = [
  ['relTimeNow', 10 * SECOND, 10 * SECOND],
  ['relTimeMoment', MINUTE, MINUTE],
  ['relTimeMin', MINUTE, HOUR],
  ['relTimeHr', HOUR, DAY],
  ['relTimeDay', DAY, 30 * DAY],
  ['relTimeMon', 30 * DAY, 360 * DAY],
  ['relTimeYr', 360 * DAY, Infinity],
] as const;

export interface Age {
  key: (typeof AGES)[number][0];
  count: number;
  /** Milliseconds until the wording changes. */
  validFor: number;
}

export function describeAge(milliseconds: number): Age {
  // A server's clock may be ahead of the visitor's.
  const age = Math.max(0, milliseconds);
  const [key, unit] = AGES.find(([, , end]) => age < end) ?? AGES[0];
  return { key, count: Math.floor(age / unit), validFor: unit - (age % unit) };
}
