import { expect, test } from 'vitest';
import { BUILT_IN_LOCALES, builtInLocaleFor } from './built-in-locales';

const english = Object.fromEntries(
  Object.values(import.meta.glob('./english/*.ts', { eager: true }))
    .flatMap((module) => Object.values(module).flatMap(Object.entries))
    .filter(([, text]) => text),
);
const files = import.meta.glob('./locales/*.ts', { eager: true, import: 'default' });

/** Links open before they close, so `{0}` sorts before `{/0}` only when it stands before it. */
function placeholders(text) {
  const found = text.match(/\{[^{}]*\}|[{}]/g) ?? [];
  return found.includes('{/0}') ? found : found.sort();
}

test('the list of languages is the list of files', () => {
  expect(Object.keys(files).sort()).toEqual(BUILT_IN_LOCALES.map((name) => `./locales/${name}.ts`).sort());
});

test.each(Object.entries(files))('%s has every key, with the same placeholders', (_, texts) => {
  expect(Object.keys(texts).sort()).toEqual(Object.keys(english).sort());
  for (const [key, text] of Object.entries(texts)) {
    expect(text.trim(), key).not.toBe('');
    expect(placeholders(text), key).toEqual(placeholders(english[key]));
  }
  const untranslated = Object.keys(texts).filter(
    (key) => texts[key] === english[key] && texts[key].length > 16,
  );
  expect(untranslated).toEqual([]);
});

test.each([
  ['fr-ca', 'fr'],
  ['no', 'nb'],
  ['zh', 'zh-cn'],
  ['zh-hans-hk', 'zh-cn'],
  ['zh-hk', 'zh-tw'],
  ['zh-hant', 'zh-tw'],
  ['en-gb', undefined],
  ['tlh', undefined],
])('%s is served by %s', (tag, name) => expect(builtInLocaleFor(tag)).toBe(name));
