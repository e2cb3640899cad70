import { expect, test } from 'vitest';
import { matchesPattern } from './pattern';

const PATTERNS = String.raw`a|ab|abc ^a*b+$ (a|b)*c? (?:ab){2} a{2,} [a-c]{1,3}1? (a*)*b (a|)+ a+?b \w+\b.*
  (?=.*1)(?!b).{2,} .*(?<=a)1 .*(?<!b)c (?<name>a.)+ [^a\]]* \p{L}+\d \u0061\x62? (a?){3}b (|a)b* a{0}b`.split(
  /\s+/,
);

function textsUpTo(length: number): string[] {
  return length
    ? ['', ...textsUpTo(length - 1).flatMap((text) => [...'abc1 '].map((next) => text + next))]
    : [''];
}

test.each(PATTERNS)('agrees with the engine on %s for every short text', (pattern) => {
  const native = new RegExp(`^(?:${pattern})$`, 'u');
  expect(textsUpTo(4).filter((text) => matchesPattern(pattern, text) !== native.test(text))).toEqual([]);
});

test.each(['(a+)+', '(a|a)*', '(a|aa)+', '(.*a){20}', String.raw`(\w+\s?)*`])(
  'decides the catastrophic %s',
  (pattern) => {
    expect(matchesPattern(pattern, `${'a'.repeat(60)}!`)).toBe(false);
    expect(matchesPattern(pattern, 'a'.repeat(60))).toBe(true);
  },
);

test.each(['(', '[a-', '*a', '(?i)a', String.raw`(a)\1`, '((a?){99999}){99999}', '(){999999999}'])(
  'gives no verdict on %s',
  (pattern) => expect(matchesPattern(pattern, 'aa')).toBeUndefined(),
);

test('takes the needless escapes of Java patterns', () => {
  expect(matchesPattern(String.raw`[\w\_]+\@\d\-\d`, 'a_b@1-2')).toBe(true);
});
