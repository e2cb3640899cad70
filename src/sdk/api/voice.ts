import type { TtsVoice } from '../../backends/backend';
import { tidyLocale } from '../../i18n/texts';
import { ChatError } from '../../model/errors';
import type { Message, MessagePayload } from '../../model/message';
import type { Recorder } from '../../voice/listening/recorder';
import { VOICE_RULES, type TtsService } from '../../voice/settings';
import type { Instance } from '../instance';

export interface VoiceMethods {
  /** Listens for one utterance, and sends nothing. Resolves once it is listening. Needs `enableSpeech`. */
  startVoiceRecording: Recorder;
  /** Stops listening and releases the microphone. Throws without `enableSpeech`. */
  stopVoiceRecording(): Promise<void>;
  /** Says whether the locale can be heard. One that cannot is kept all the same, and listening then fails. */
  setSpeechLocale(locale: string): boolean;
  /** Anything but a `WebSDK.TTS` value or a service switches speaking off. */
  setTTSService(service: TtsService | null): void;
  /** The voices that the current service has. */
  getTTSVoices(): Promise<TtsVoice[]>;
  /** Chooses the voice, from a list in order of preference. */
  setTTSVoice(voices: TtsVoice[]): Promise<void>;
  /** The older name of `setTTSVoice`. @deprecated Use `setTTSVoice`. */
  setSkillVoices(voices: TtsVoice[]): Promise<void>;
  /** The voice in use, or `null` until the voices have loaded. */
  getTTSVoice(): TtsVoice | null;
  /** Speaks a text, SSML or a message, after what is being spoken, and even while muted. */
  speakTTS(phrase: string | Message | MessagePayload): void;
  /** Stops the voice, and drops what waits to be spoken. */
  cancelTTS(): void;
}

export function voiceMethods({ settings, voice, warn }: Instance): VoiceMethods {
  const { load, service } = voice;
  /** Commands wait for the same promise, so a stop that follows a start does so while the engine loads too. */
  let isUsed = false;
  const use: typeof load = () => ((isUsed = true), load());
  const ignore = (): void => undefined;

  function checkEnabled(): void {
    if (!settings.enableSpeech) throw new ChatError('FeatureDisabled', 'Set "enableSpeech" to true.');
  }

  async function setTTSVoice(voices: TtsVoice[]): Promise<void> {
    voice.wantedVoices.value = [voices].flat();
    await (await load()).speaker.prepare();
  }

  return {
    async startVoiceRecording(...callbacks) {
      checkEnabled();
      return (await use()).record(...callbacks);
    },
    stopVoiceRecording() {
      checkEnabled();
      return isUsed || voice.engine.peek()
        ? load().then(({ dialogue }) => dialogue.stop(), ignore)
        : Promise.resolve();
    },
    setSpeechLocale(locale) {
      voice.locale.value = tidyLocale(locale) ?? String(locale);
      return voice.canHear(voice.locale.peek());
    },
    setTTSService(given) {
      service.value = VOICE_RULES.ttsService.read(given);
      if (given && !service.peek()) warn(`setTTSService() takes ${VOICE_RULES.ttsService.expects}.`);
    },
    getTTSVoices: async () => (await load()).speaker.getVoices(),
    setTTSVoice,
    setSkillVoices: setTTSVoice,
    getTTSVoice() {
      const current = service.peek();
      load()
        .then(({ speaker }) => speaker.prepare())
        .catch(ignore);
      return (
        (typeof current === 'object' ? current.getVoice?.() : voice.engine.peek()?.speaker.getVoice()) ?? null
      );
    },
    speakTTS: (phrase) => void use().then(({ dialogue }) => dialogue.readOut(phrase), ignore),
    cancelTTS() {
      // A page's service may be speaking for the page.
      if (isUsed || voice.engine.peek() || typeof service.peek() === 'object')
        load().then(({ speaker }) => speaker.cancel(), ignore);
    },
  };
}
