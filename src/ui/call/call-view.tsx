import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { CALL_TEXTS } from '../../i18n/english/call';
import { COMPOSER_TEXTS } from '../../i18n/english/composer';
import { FORMS_TEXTS } from '../../i18n/english/forms';
import type { Call } from '../../voice/call/call';
import { useFocusReturn } from '../composer/focus-return';
import { useTexts, useWidget } from '../context';
import { IconButton } from '../controls/icon-button';
import { Keypad } from '../forms/keypad';

const TEXTS = { ...COMPOSER_TEXTS, ...FORMS_TEXTS, ...CALL_TEXTS };
const MOST_CHARACTERS = 2000;
const STATUS = {
  waiting: 'callWaiting',
  speaking: 'callSpeaking',
  listening: 'callYourTurn',
  transferring: 'callTransferring',
  ended: 'callEnded',
} as const;

/** Takes the place of the text box during a call. What is typed here is never kept as a draft. */
export function CallView({ call }: { call: Call }): JSX.Element {
  const { cx, root } = useWidget();
  const t = useTexts(TEXTS);
  // On a phone that lies on its side, the keypad would leave no room for the captions.
  const [hasKeypad, setHasKeypad] = useState(() => matchMedia('(min-height: 480px)').matches);
  const field = useRef<HTMLInputElement>(null);
  const phase = call.phase.value;
  const entry = call.entry.value;
  const isSecret = entry !== undefined;
  const isMuted = call.isMuted.value;
  const isListening = phase === 'listening' && call.wantsSpeech.value && !isMuted;
  const fieldLabel = t(isSecret ? 'callSecretInput' : 'callInput');

  useLayoutEffect(() => {
    // The call button has gone, and has left the focus nowhere.
    const isFree = root.matches(':focus-within') || document.activeElement === document.body;
    if (isFree) root.querySelector<HTMLElement>(`.${cx('call')}`)?.focus({ preventScroll: true });
  }, []);

  useLayoutEffect(() => {
    // Half a PIN must not turn readable when its question is over.
    if (!isSecret && field.current) field.current.value = '';
  }, [isSecret]);

  function send(event: Event): void {
    event.preventDefault();
    const box = field.current as HTMLInputElement;
    const text = box.value.trim();
    box.value = '';
    call.type(text);
  }

  function dial(event: KeyboardEvent): void {
    const isTaken = event.defaultPrevented || event.target === field.current;
    if (!isTaken && !event.ctrlKey && !event.metaKey && event.key.length === 1) call.pressAll(event.key);
  }

  return (
    <div
      class={cx('call')}
      role="group"
      aria-label={t('callLabel')}
      tabIndex={-1}
      ref={useFocusReturn()}
      onKeyDown={dial}
    >
      <div class={cx('call-bar')}>
        <span class={cx('call-light', `call-${phase}`)} />
        <span class={cx('call-status')} dir="auto">
          {entry || call.partial.value || t(isListening ? 'callListening' : STATUS[phase])}
        </span>
        <IconButton
          icon={isMuted ? 'micOff' : 'mic'}
          class={cx('call-toggle')}
          label={t('callMute')}
          aria-pressed={isMuted}
          onClick={() => (call.isMuted.value = !isMuted)}
        />
        <IconButton
          icon="keypad"
          class={cx('call-toggle')}
          label={t('keypad')}
          aria-expanded={hasKeypad}
          onClick={() => setHasKeypad(!hasKeypad)}
        />
        <IconButton
          icon="phone"
          class={cx('call-hang-up')}
          label={t('callHangUp')}
          onClick={() => call.end('caller')}
        />
      </div>
      <div class={cx('call-problems')} role="status">
        {call.problems.value.join(' ')}
      </div>
      {hasKeypad && (
        <Keypad onKey={call.press} disabled={!call.rules.value.acceptsKeys || phase === 'transferring'} />
      )}
      <form class={cx('footer-mode-keyboard')} onSubmit={send}>
        <input
          ref={field}
          class={cx('user-input')}
          {...(isSecret ? { type: 'password' } : { type: 'text' })}
          dir="auto"
          autocomplete="off"
          enterkeyhint="send"
          maxLength={MOST_CHARACTERS}
          placeholder={fieldLabel}
          aria-label={fieldLabel}
          onInput={call.noteTyping}
        />
        <div class={cx('footer-actions')}>
          <IconButton icon="send" type="submit" class={cx('footer-button')} label={t('send')} />
        </div>
      </form>
    </div>
  );
}
