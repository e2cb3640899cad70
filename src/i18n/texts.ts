import { computed, type ReadonlySignal } from '@preact/signals-core';
import { asRecord } from '../model/json';
import type { TextKey } from './english';

/** Texts by key. Besides the known keys there are `language_<tag>` and `share_<extensions>`. */
export type TextTable = Partial<Record<TextKey, string>> & Record<string, string>;

/** Gives the text for a key, with `{0}`, `{1}`, … filled in. */
export type Translate<Key extends string> = (key: Key, ...values: (string | number)[]) => string;

export interface Texts {
  /** The language of the texts, as a valid tag for `lang` and `Intl`. */
  readonly locale: ReadonlySignal<string>;
  /** The tag to format dates and numbers by: the page's `locale`, else the visitor's own. */
  readonly formatLocale: ReadonlySignal<string>;
  /** The page's or the language's text for a key, where there is one. */
  find(key: string): string | undefined;
  /** Each part brings its own English table, so that texts load with the code that shows them. */
  using<Key extends string>(english: Record<Key, string>): Translate<Key>;
}

export interface TextSources {
  /** The `i18n` setting. */
  pageTexts: Record<string, unknown>;
  /** The `locale` setting. */
  locale: string | undefined;
  /** The chat language, when one is chosen. */
  chatLanguage: ReadonlySignal<string | null | undefined>;
  /** The browser's languages, in order of preference. */
  browserLanguages: readonly string[];
}

/** Lower case with hyphens, or `undefined` when `Intl` would refuse the tag. */
export function tidyLocale(tag: unknown): string | undefined {
  try {
    return Intl.getCanonicalLocales((tag as string).trim().replaceAll('_', '-'))[0]?.toLowerCase();
  } catch {
    return undefined;
  }
}

/** `fr-ca`, then `fr`. */
export function withBaseLanguage(tag: string): string[] {
  return [tag, tag.replace(/-.*/, '')];
}

export function createTexts({ pageTexts, locale, chatLanguage, browserLanguages }: TextSources): Texts {
  const tables = new Map(Object.entries(pageTexts).map(([tag, table]) => [tidyLocale(tag), asRecord(table)]));
  const wanted = computed(() =>
    [chatLanguage.value, locale, ...browserLanguages].flatMap((tag) => tidyLocale(tag) ?? []),
  );
  const chosen = computed(
    () => wanted.value.flatMap(withBaseLanguage).find((tag) => tag === 'en' || tables.has(tag)) ?? 'en',
  );

  function find(key: string): string | undefined {
    return [...withBaseLanguage(chosen.value), 'en']
      .map((tag) => tables.get(tag)?.[key])
      .find((text) => typeof text === 'string');
  }

  return {
    locale: chosen,
    formatLocale: computed(() => wanted.value[0] ?? 'en'),
    find,
    using:
      (english) =>
      (key, ...values) =>
        (find(key) ?? english[key]).replace(/\{(\d)\}/g, (placeholder, index: string) =>
          String(values[Number(index)] ?? placeholder),
        ),
  };
}
