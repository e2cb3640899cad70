import type { JSX } from 'preact';
import { EXTRAS_TEXTS } from '../../i18n/english/extras';
import { tidyLocale } from '../../i18n/texts';
import { asArray, asRecord, asText } from '../../model/json';
import { useTexts, useWidget } from '../context';
import { Menu } from '../controls/menu';
import type { Widget } from '../widget';

interface OfferedLanguage {
  /** `null` leaves it to the bot to detect. */
  tag: string | null;
  label: string;
}

export function offeredLanguages({ settings, texts }: Widget): OfferedLanguage[] {
  return asArray(settings.multiLangChat?.supportedLangs).flatMap((item) => {
    const { lang = item, label } = asRecord(item);
    const tag = tidyLocale(lang);
    return tag
      ? {
          tag,
          label:
            asText(label) ||
            texts.find(`language_${asText(lang)}`) ||
            texts.find(`language_${tag}`) ||
            ownName(tag),
        }
      : [];
  });
}

/** A language's name in that language, which is the one that its speakers look for. */
function ownName(tag: string): string {
  const name = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}

export function LanguageMenu(): JSX.Element {
  const widget = useWidget();
  const { cx } = widget;
  const t = useTexts(EXTRAS_TEXTS);
  const { language } = widget.conversation;
  const choices = [{ tag: null, label: t('language_detect') }, ...offeredLanguages(widget)];
  return (
    <Menu
      id={cx('language-menu')}
      itemClass={cx('language-item')}
      button={{
        icon: 'language',
        label: t('languageSelectDropdown'),
        class: cx('header-button', 'button-language'),
        'data-hotkey': 'language',
      }}
      items={choices.map(({ tag, label }) => ({
        id: cx(`language-${tag ?? 'und'}`),
        label,
        isChecked: tag === (language.current.value ?? null),
        hasRuleAfter: !tag,
        onSelect: () => language.pick(tag),
      }))}
    />
  );
}
