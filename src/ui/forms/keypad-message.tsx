import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import { toLatinDigits } from '../../i18n/numbers';
import type { KeypadPayload } from '../../model/rich-payloads';
import { useIsSpent } from '../actions/use-action';
import { useAnswer } from '../actions/use-answer';
import { useTexts, useWidget } from '../context';
import { Icon } from '../icons/icon';
import { FormTitle } from './form-layout';
import { Keypad, KEYS } from './keypad';

/** The same for every secret, so that it does not give the length away. */
const MASK = '••••';

export function KeypadMessage({ payload }: { payload: KeypadPayload }): JSX.Element {
  const { cx } = useWidget();
  const t = useTexts(FORMS_TEXTS);
  const { label, submitLabel, postback, length, finishKey, secret } = payload;
  const [keys, setKeys] = useState('');
  const isLocked = useIsSpent('postback');
  const answer = useAnswer();

  async function send(value: string): Promise<void> {
    if (!value || isLocked) return;
    const text = secret ? MASK : value;
    if (await answer({ type: 'postback', text, postback: { ...postback, value } }, { secret })) setKeys('');
  }

  /** Takes all that is typed, pressed or pasted so far, and gives what is kept of it. */
  function enter(typed: string): string {
    if (isLocked) return keys;
    const pressed = [...toLatinDigits(typed)].filter((key) => KEYS.includes(key));
    const end = pressed.indexOf(finishKey ?? '');
    const value = (end < 0 ? pressed : pressed.slice(0, end)).join('');
    setKeys(value);
    if (end >= 0 || value.length === length) void send(value);
    return value;
  }

  return (
    <div class={cx('form-surface')}>
      <FormTitle title={label} />
      <div class={cx('form-body')}>
        <div class={cx('keypad-entry')} dir="ltr">
          <input
            class={cx('form-input')}
            type={(secret ? 'password' : 'text') as 'text'}
            // The keys below stand in for a phone's own keyboard.
            inputMode="none"
            autocomplete="off"
            aria-label={label ?? t('keypadEntry')}
            aria-disabled={isLocked || undefined}
            readOnly={isLocked}
            value={keys}
            onInput={({ currentTarget: input }) => (input.value = enter(input.value))}
            onKeyDown={(event) => event.key === 'Enter' && !event.isComposing && void send(keys)}
          />
          <button
            type="button"
            class={cx('keypad-key')}
            aria-label={t('keypadErase')}
            aria-disabled={isLocked || undefined}
            onClick={() => setKeys(keys.slice(0, -1))}
          >
            <Icon name="back" />
          </button>
        </div>
        <Keypad disabled={isLocked} onKey={(key) => enter(keys + key)} />
        <div class={cx('actions form-actions actions-vertical')}>
          <button
            type="button"
            class={cx('action-button action-primary')}
            aria-disabled={isLocked || undefined}
            onClick={() => void send(keys)}
          >
            {submitLabel ?? t('pickerSubmit')}
          </button>
        </div>
      </div>
    </div>
  );
}
