import { expect, test } from 'vitest';
import { formatNumber, parseNumber } from './numbers';

test.each([
  ['de', '12,5', 12.5],
  ['de', '12.5', 12.5],
  ['de', '0.125', 0.125],
  ['de', '1.234', 1234],
  ['de', '1.234,56', 1234.56],
  ['de-CH', "1'234.5", 1234.5],
  ['fr', '1 234,5', 1234.5],
  ['es', '1.234,5', 1234.5],
  ['en', '12,5', 12.5],
  ['en', '1,234', 1234],
  ['en', ' -1,234.5 ', -1234.5],
  ['en', '.5', 0.5],
  ['en', '5.', 5],
  ['en', '-0', 0],
  ['sv', '−3,5', -3.5],
  ['en-IN', '12,34,567.5', 1234567.5],
  ['ar-EG', '١٬٢٣٤٫٥', 1234.5],
  ['fa', '۱۲٫۵', 12.5],
  ['hi', '१२.५', 12.5],
  ['ja', '－１２．５', -12.5],
])('in %s, reads %s as %d', (locale, text, value) => expect(parseNumber(text, locale)).toBe(value));

test.each([
  ['fr', '1.234'],
  ['de', '1,234.56'],
  ['en', '1.234,56'],
  ['en', '1,23,4'],
  ['en', '1.2.3'],
  ['en', '1 5'],
  ['en', '12 kg'],
  ['en', '0x10'],
  ['en', '1e3'],
  ['en', '2²'],
  ['en', '--1'],
  ['en', '-'],
  ['en', ''],
  ['en', '12345678901234567890'],
])('in %s, refuses "%s"', (locale, text) => expect(parseNumber(text, locale)).toBeUndefined());

test.each(['en', 'de', 'fr', 'sv', 'de-CH', 'ar-EG', 'fa', 'he', 'bn', 'mr', 'my', 'ja'])(
  'reads back what it writes in %s',
  (locale) => {
    for (const value of [0, 7, -12.5, 1.234, 1234, 0.000_000_1, 9_876_543.21]) {
      expect(parseNumber(formatNumber(value, locale), locale)).toBe(value);
    }
  },
);
