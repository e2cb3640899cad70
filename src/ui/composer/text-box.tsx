import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { COMPOSER_TEXTS } from '../../i18n/english/composer';
import { useWidget } from '../context';
import { sendDraft } from './send';
import type { Suggestions } from './suggestions';

/** The `keyCode` of a key that an input method has taken. */
const IME_KEY_CODE = 229;

/** Safari ends the composition before the Enter that confirmed it, so there only the key code tells. */
function isForInputMethod(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === IME_KEY_CODE;
}

/** The style sheet makes the box grow. Only browsers without `field-sizing` pay for measuring it. */
function fitToText(box: HTMLTextAreaElement): void {
  if (CSS.supports('field-sizing', 'content')) return;
  box.style.height = '';
  if (box.value && box.scrollHeight) box.style.height = `${box.scrollHeight}px`;
}

export function TextBox({ suggestions }: { suggestions?: Suggestions }): JSX.Element {
  const context = useWidget();
  const { conversation, cx, input, look, settings, t } = context;
  const placeholder = look.value.inputPlaceholder ?? t('inputPlaceholder');
  const activeIndex = suggestions?.activeIndex.value;

  useLayoutEffect(() => {
    const unsubscribe = conversation.draft.subscribe((text) => {
      const box = input.current;
      if (!box) return;
      // Writing the visitor's own typing back would end a composition.
      if (box.value !== text) {
        box.value = text;
        suggestions?.close();
      }
      fitToText(box);
    });
    return () => {
      unsubscribe();
      suggestions?.close();
    };
  }, [suggestions]);

  function onInput({ currentTarget: { value } }: { currentTarget: HTMLTextAreaElement }): void {
    conversation.draft.value = value;
    conversation.noteTyping(value);
    suggestions?.request(value);
  }

  function onKeyDown(event: KeyboardEvent): void {
    // Escape cancels a composition, and must not close the widget as well.
    if (isForInputMethod(event)) return event.stopPropagation();
    if (event.shiftKey) return;
    if (!suggestions?.handleKey(event.key)) {
      if (event.key !== 'Enter') return;
      sendDraft(context);
    }
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <textarea
      ref={input}
      id={cx('user-text-input')}
      class={cx('user-input', 'user-input-inline-send')}
      rows={1}
      dir="auto"
      enterkeyhint="send"
      placeholder={placeholder}
      aria-label={placeholder || COMPOSER_TEXTS.inputPlaceholder}
      aria-autocomplete={settings.enableAutocomplete ? 'list' : undefined}
      aria-controls={suggestions?.options.value.length ? cx('suggestions-list') : undefined}
      aria-activedescendant={activeIndex === undefined ? undefined : cx(`suggestion-${activeIndex}`)}
      data-hotkey="input"
      onInput={onInput}
      onKeyDown={onKeyDown}
      onBlur={suggestions?.close}
    />
  );
}
