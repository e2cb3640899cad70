import { VOICE_CONTROL_TEXTS } from '../../i18n/english/voice-controls';
import type { WidgetContextValue } from '../context';
import type { HeaderAction } from '../frame/header-actions';

/** The header's mute button. There is none while the language is to be detected, as no voice can be chosen. */
export function narrationAction(widget: WidgetContextValue): HeaderAction | false {
  const { conversation, cx, emit, settings, voice } = widget;
  const t = widget.texts.using(VOICE_CONTROL_TEXTS);
  if (!settings.enableBotAudioResponse || conversation.language.current.value === null) return false;
  const isMuted = voice.isMuted.value;
  return {
    id: cx('tts'),
    class: cx('button-narration'),
    icon: isMuted ? 'ttsOff' : 'ttsOn',
    label: t(isMuted ? 'audioResponseOff' : 'audioResponseOn'),
    onSelect() {
      voice.isMuted.value = !voice.isMuted.peek();
      emit('click:audiotoggle', !voice.isMuted.peek());
    },
  };
}
