import postcss from 'postcss';
import { expect, test } from 'vitest';
import { guestSpecificity } from './specificity';

const run = (css: string) => postcss([guestSpecificity()]).process(css, { from: undefined }).css;
const ballastOf = (selector: string) => run(`${selector}{}`).split('_').length - 1;

test.each([
  ['.a', ':where(.a):not(…)'],
  ['.a > b,\n.c', ':where(.a > b):not(…),:where(.c):not(…)'],
  ['.a:hover::before', ':where(.a:hover):not(…)::before'],
  ['.a:after', ':where(.a):not(…):after'],
  ['.a ::selection', ':where(.a *):not(…)::selection'],
  ['::backdrop', ':where(*):not(…)::backdrop'],
  ['.a::-webkit-scrollbar-thumb:hover', ':where(.a):not(…)::-webkit-scrollbar-thumb:hover'],
  ['[title="a,b"]', ':where([title="a,b"]):not(…)'],
  [':host', ':host'],
])('rewrites %j', (selector, expected) => {
  expect(run(`${selector}{}`).replace(/_( _)+/g, '…')).toBe(`${expected}{}`);
});

test('keeps our rules in their order, all above a long element-only rule', () => {
  const ascending = [':where(.a)', 'p', 'ul li a', '.a', '.a p', '.a:not(.b, p)', '.a[b]:hover', '#a'];
  const weights = ascending.map(ballastOf);
  expect(weights).toEqual([...new Set(weights)].sort((a, b) => a - b));
  expect(weights[0]).toBeGreaterThan('html body main section ul li a'.split(' ').length);
});

test('reaches into media queries and leaves keyframes alone', () => {
  const keyframes = '@keyframes a{from{top:0}50%{top:1px}}';
  expect(run(keyframes)).toBe(keyframes);
  expect(run('@media print{.a{}}')).toContain(':where(.a)');
});

test('refuses nesting, whose specificity it cannot tell', () => {
  expect(() => run('.a{.b{}}')).toThrow('flat selector');
});
