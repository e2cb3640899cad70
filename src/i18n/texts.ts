import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { asRecord } from '../model/json';
import { builtInLocaleFor, loadLocale } from './built-in-locales';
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
  /** The page's own text for a key, where it gives one. */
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
  warn(text: string): void;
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
function withBaseLanguage(tag: string): string[] {
  return [tag, tag.replace(/-.*/, '')];
}

export function createTexts({ pageTexts, locale, chatLanguage, browserLanguages, warn }: TextSources): Texts {
  const tables = new Map(Object.entries(pageTexts).map(([tag, table]) => [tidyLocale(tag), asRecord(table)]));
  // Beside a page's own texts, a language that it did not ask for would give a mix of two.
  const builtInFor = locale || !tables.size ? builtInLocaleFor : (): undefined => undefined;
  const loaded = signal<Record<string, TextTable | undefined>>({});
  const requested = new Set<string>();

  const wanted = computed(() =>
    [chatLanguage.value, locale, ...browserLanguages].flatMap((tag) => tidyLocale(tag) ?? []),
  );
  const isOwn = (tag: string): boolean =>
    withBaseLanguage(tag).some((name) => name === 'en' || tables.has(name));
  const chosen = computed(() => wanted.value.find((tag) => isOwn(tag) || builtInFor(tag)) ?? 'en');

  /** The chosen language's built-in texts. Asking for them is what loads them. */
  function builtIn(): TextTable | undefined {
    const name = builtInFor(chosen.value);
    if (name && !requested.has(name)) {
      requested.add(name);
      loadLocale(name).then(
        (table) => void (loaded.value = { ...loaded.peek(), [name]: table }),
        () =>
          warn(`The texts for "${name}" did not load, so English is shown. Serve the whole "dist" folder.`),
      );
    }
    return loaded.value[name ?? ''];
  }

  function lookUp(key: string): string | undefined {
    return [...withBaseLanguage(chosen.value).map((tag) => tables.get(tag)), builtIn(), tables.get('en')]
      .map((table) => table?.[key])
      .find((text) => typeof text === 'string');
  }

  return {
    locale: computed(() => (builtIn() || isOwn(chosen.value) ? chosen.value : 'en')),
    formatLocale: computed(() => wanted.value[0] ?? 'en'),
    find: (key) => (lookUp(key) === builtIn()?.[key] ? undefined : lookUp(key)),
    using:
      (english) =>
      (key, ...values) =>
        (lookUp(key) ?? english[key]).replace(/\{(\d)\}/g, (placeholder, index: string) =>
          String(values[Number(index)] ?? placeholder),
        ),
  };
}
