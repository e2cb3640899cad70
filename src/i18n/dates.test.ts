import { afterEach, expect, test, vi } from 'vitest';
import { createDateFormatter, dayNumber, describeAge, formatRelativeDay, untilMidnight } from './dates';

afterEach(() => vi.unstubAllEnvs());

const inZone = (zone: string) => vi.stubEnv('TZ', zone);
const format = (pattern: string, iso: string, locale = 'en') =>
  createDateFormatter(pattern, locale)(Date.parse(iso));

test.each([
  ['D Do DD', '2 2nd 02'],
  ['d ddd dddd', '2 Tue Tuesday'],
  ['M MM MMM MMMM', '3 03 Mar March'],
  ['YY YYYY', '27 2027'],
  ['H HH h hh', '21 21 9 09'],
  ['m mm s ss', '5 05 7 07'],
  ['S SS SSS', '0 04 045'],
  ['A a', 'PM pm'],
  ['Z ZZ', '+00:00 +0000'],
  ['YYYYMMDD', '20270302'],
  ['yyyy', 'yyyy'],
  ['[Sent at] HH:mm', 'Sent at 21:05'],
])('the pattern %s gives %s', (pattern, expected) => {
  inZone('UTC');
  expect(format(pattern, '2027-03-02T21:05:07.045Z')).toBe(expected);
});

test('midnight and noon are both 12 on a 12-hour clock', () => {
  inZone('UTC');
  expect(format('h A', '2027-03-02T00:00Z')).toBe('12 AM');
  expect(format('h A', '2027-03-02T12:00Z')).toBe('12 PM');
});

test('English ordinals follow their exceptions', () => {
  inZone('UTC');
  const days = ['01', '03', '11', '12', '13', '21', '22', '31'];
  expect(days.map((day) => format('Do', `2027-03-${day}`)).join(' ')).toBe(
    '1st 3rd 11th 12th 13th 21st 22nd 31st',
  );
});

test.each([
  ['Asia/Kathmandu', '+05:45'],
  ['America/St_Johns', '-03:30'],
])('the offset of %s is %s', (zone, offset) => {
  inZone(zone);
  expect(format('Z', '2027-01-01')).toBe(offset);
});

test('names follow the language, and get no English suffix', () => {
  inZone('UTC');
  expect(format('dddd Do MMMM', '2027-03-02', 'de')).toBe('Dienstag 2 März');
});

test('Intl options are used, and bad ones throw', () => {
  expect(createDateFormatter({ timeStyle: 'short', timeZone: 'Asia/Tokyo' }, 'de')(0)).toBe('09:00');
  expect(() => createDateFormatter({ timeZone: 'Nowhere' }, 'en')).toThrow(RangeError);
});

test('days turn at local midnight, also when the clocks change', () => {
  inZone('Europe/Berlin');
  const start = Date.parse('2027-03-27T23:00Z');
  expect(dayNumber(start) - dayNumber(start - 1)).toBe(1);
  expect(untilMidnight(start)).toBe(23 * 3_600_000);
  expect(formatRelativeDay(start - 1, start, 'en')).toBe('yesterday');
});

test.each([
  [-5, 'relTimeNow', 0, 10],
  [9, 'relTimeNow', 0, 1],
  [10, 'relTimeMoment', 0, 50],
  [60, 'relTimeMin', 1, 60],
  [3599, 'relTimeMin', 59, 1],
  [3600, 'relTimeHr', 1, 3600],
  [86_400, 'relTimeDay', 1, 86_400],
  [30 * 86_400, 'relTimeMon', 1, 30 * 86_400],
  [360 * 86_400, 'relTimeYr', 1, 360 * 86_400],
])('an age of %d s is %s', (seconds, key, count, validFor) => {
  expect(describeAge(seconds * 1000)).toEqual({ key, count, validFor: validFor * 1000 });
});
