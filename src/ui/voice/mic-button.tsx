import type { JSX } from 'preact';
import { VOICE_CONTROL_TEXTS } from '../../i18n/english/voice-controls';
import { useTexts, useWidget } from '../context';
import { IconButton } from '../controls/icon-button';

/** There is none while the language is to be detected, as no recogniser can do that. */
export function MicButton(): JSX.Element | null {
  const { conversation, cx, emit, notice, settings, voice } = useWidget();
  const t = useTexts(VOICE_CONTROL_TEXTS);
  if (!settings.enableSpeech || conversation.language.current.value === null) return null;

  function start(): void {
    notice.value = undefined;
    emit('click:voicetoggle', true);
    voice.load().then(
      ({ dialogue }) => conversation.presence.isOpen.peek() && dialogue.start(),
      () => (notice.value = t('errorSpeechStartRecognition')),
    );
  }

  return (
    <IconButton
      class={cx('footer-button', 'button-switch-voice')}
      icon="mic"
      label={t('speak')}
      data-hotkey="mic"
      onClick={start}
    />
  );
}
