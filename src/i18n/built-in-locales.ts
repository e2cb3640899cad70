import { besideScript } from '../model/script-address';
import type { TextKey } from './english';

/** One language's texts: all but the two that are empty until a page gives them. */
export type LocaleTexts = Record<Exclude<TextKey, 'chatButtonTitle' | 'chatSubtitle'>, string>;

interface LocaleModule {
  default: LocaleTexts;
}

/** Each has a file of this name in `locales/`. */
export const BUILT_IN_LOCALES =
  'ar cs da de es fi fr he hi id it ja ko nb nl pl pt ru sv tr uk vi zh-cn zh-tw'.split(' ');

/** The built-in language that serves a tag, which is in lower case. */
export function builtInLocaleFor(tag: string): string | undefined {
  const language = tag.replace(/-.*/, '').replace(/^n[no]$/, 'nb');
  if (language === 'zh') return /-(hant|(?<!hans-)(tw|hk|mo))/.test(tag) ? 'zh-tw' : 'zh-cn';
  return BUILT_IN_LOCALES.find((name) => name === language);
}

/** The single file holds English only, so for it the others are files beside it. */
export async function loadLocale(name: string): Promise<LocaleTexts> {
  const loading =
    import.meta.env.OUTPUT === 'script'
      ? import(/* @vite-ignore */ besideScript(`locales/${name}.js`) ?? '')
      : import.meta.glob('./locales/*.ts')[`./locales/${name}.ts`]?.();
  return ((await loading) as LocaleModule).default;
}
