import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useWidget } from '../context';
import { IconButton } from '../controls/icon-button';
import { keepFocus, useFocusReturn } from './focus-return';
import { sendDraft } from './send';

export function SendButton(): JSX.Element | null {
  const context = useWidget();
  const { conversation, cx, settings, t } = context;
  const isBlank = useComputed(() => !conversation.draft.value.trim()).value;
  const ref = useFocusReturn();
  if (isBlank && !settings.alwaysShowSendButton) return null;

  return (
    <IconButton
      ref={ref}
      class={cx('footer-button', 'button-send')}
      icon="send"
      label={t('send')}
      aria-disabled={isBlank}
      data-hotkey="send"
      onMouseDown={keepFocus}
      onClick={() => sendDraft(context)}
    />
  );
}

export function StopButton(): JSX.Element | null {
  const { conversation, cx, t } = useWidget();
  const ref = useFocusReturn();
  if (!conversation.turn.canStop.value) return null;

  return (
    <IconButton
      ref={ref}
      class={cx('footer-button', 'button-stop')}
      icon="stop"
      label={t('stopResponse')}
      onMouseDown={keepFocus}
      onClick={conversation.turn.stop}
    />
  );
}
