import { expect, test } from 'vitest';
import { findBareLinks } from './bare-links';

test.each([
  ['See https://example.com/a.', ['https://example.com/a']],
  ['(https://example.com/a)', ['https://example.com/a']],
  ['(see https://example.com/a_(b)).', ['https://example.com/a_(b)']],
  ['https://example.com/help。次へ', ['https://example.com/help']],
  ['https://example.com/helpをご覧ください', ['https://example.com/help']],
  ['https://example.com/wiki/東京', ['https://example.com/wiki/東京']],
  ['https://example.com/a، ثم', ['https://example.com/a']],
  ['www.example.com, a_b@example.co.uk.', ['https://www.example.com', 'mailto:a_b@example.co.uk']],
  ['https://... or www.? or me@home', []],
])('finds the links in %s', (text, hrefs) => {
  expect(findBareLinks(text).map(({ href }) => href)).toEqual(hrefs);
});
