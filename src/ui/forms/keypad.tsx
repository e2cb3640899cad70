import type { JSX } from 'preact';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import { useTexts, useWidget } from '../context';

export const KEYS = [...'123456789*0#'];

interface Props {
  onKey: (key: string) => void;
  /** The keys keep the focus, and do nothing. */
  disabled?: boolean;
}

/** The twelve keys of a telephone. While one has the focus, the keyboard's own keys work too. */
export function Keypad({ onKey, disabled }: Props): JSX.Element {
  const { cx } = useWidget();
  const t = useTexts(FORMS_TEXTS);

  function press(key: string): void {
    if (!disabled) onKey(key);
  }

  function pressTyped(event: KeyboardEvent): void {
    // Some layouts type # with AltGr, which reports Ctrl and Alt together.
    const isShortcut = event.metaKey || (event.ctrlKey && !event.altKey);
    if (!KEYS.includes(event.key) || isShortcut) return;
    event.preventDefault();
    press(event.key);
  }

  return (
    <div class={cx('keypad')} role="group" aria-label={t('keypad')} dir="ltr" onKeyDown={pressTyped}>
      {KEYS.map((key) => (
        <button
          key={key}
          type="button"
          class={cx('keypad-key')}
          aria-disabled={disabled || undefined}
          onClick={() => press(key)}
        >
          {key}
        </button>
      ))}
    </div>
  );
}
