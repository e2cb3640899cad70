import type { LocaleTexts } from '../built-in-locales';

export default {} as LocaleTexts;
