import type { ComponentChild, JSX } from 'preact';
import { EXTRAS_TEXTS } from '../../i18n/english/extras';
import { useTexts, useWidget } from '../context';
import { keepFocus } from './focus-return';
import type { Suggestions } from './suggestions';

interface Props {
  suggestions: Suggestions;
}

function highlight(text: string, query: string): ComponentChild {
  const literal = query.trim().replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  // With a group in the pattern, the matches are the odd parts.
  return text
    .split(new RegExp(`(${literal})`, 'iu'))
    .map((part, index) => (index % 2 ? <strong>{part}</strong> : part));
}

/** The focus stays in the text box, which points at the active option. */
export function SuggestionList({ suggestions }: Props): JSX.Element | null {
  const { conversation, cx } = useWidget();
  const t = useTexts(EXTRAS_TEXTS);
  const options = suggestions.options.value;
  const activeIndex = suggestions.activeIndex.value;
  if (!options.length) return null;

  return (
    <ul
      id={cx('suggestions-list')}
      class={cx('popup', 'popup-above', 'autocomplete-items')}
      role="listbox"
      aria-label={t('suggestions')}
      onMouseDown={keepFocus}
    >
      {options.map((option, index) => (
        <li
          id={cx(`suggestion-${index}`)}
          class={cx('popup-item', 'autocomplete-item')}
          role="option"
          dir="auto"
          aria-selected={index === activeIndex}
          ref={index === activeIndex ? reveal : undefined}
          onClick={() => suggestions.choose(option)}
        >
          {highlight(option, conversation.draft.peek())}
        </li>
      ))}
    </ul>
  );
}

function reveal(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

/** A text area cannot be a combobox, so screen readers are told in words that the list is there. */
export function SuggestionsHint({ suggestions }: Props): JSX.Element {
  const { cx } = useWidget();
  const t = useTexts(EXTRAS_TEXTS);
  const count = suggestions.options.value.length;
  return <span class={cx('screen-reader-only')}>{count > 0 && t('suggestionsHint', count)}</span>;
}
