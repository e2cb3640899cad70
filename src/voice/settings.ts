import type { Recogniser, TtsVoice } from '../backends/backend';
import { asChoice, isRecord } from '../model/json';
import { array, number, object, off, on, text, type Rules } from '../model/setting-rules';

export interface OciCredentials {
  compartmentId: string;
  region: string;
  token: string;
}

export interface OciSpeechConfig {
  /** Asked before each utterance. */
  getOCIAuthCredentials(): Promise<OciCredentials>;
  /** `auto` uses OCI Speech for what the back end's own recogniser cannot hear. @default 'auto' */
  useOCISpeech?: 'auto' | 'always' | 'never';
}

/** A page's own text-to-speech service. It picks its voice itself. */
export interface SpeechSynthesisService {
  /** The phrase is over when a returned promise settles, or else at the service's `tts:stop` event. */
  speak(phrase: string): unknown;
  /** Has it sent SSML as it is, rather than the words alone. @default false */
  supportsSsml?: boolean;
  cancel(): void;
  getVoices(): Promise<TtsVoice[]>;
  setVoice(voices: TtsVoice[]): Promise<void>;
  getVoice(): TtsVoice | null | undefined;
  on?(event: 'tts:start' | 'tts:stop', listener: () => void): void;
  off?(event: 'tts:start' | 'tts:stop', listener: () => void): void;
}

export type TtsService = 'oracle' | 'platform' | SpeechSynthesisService;

export interface VoiceSettings {
  /** Adds the microphone button, and allows `startVoiceRecording`. @default false */
  enableSpeech: boolean;
  /** `false` puts what was heard in the text box, to be checked first. @default true */
  enableSpeechAutoSend: boolean;
  /** Listens again after each answer. @default false */
  enableVoiceOnlyMode: boolean;
  /** The language that is listened for. @default 'en-us' */
  speechLocale: string | undefined;
  /** Seconds of silence after which listening stops; 0 leaves that to the engine. @default 0, or 30 with OCI Speech */
  noSpeechTimeout: number | undefined;
  /** Listens through OCI Speech, with the credentials that it fetches. */
  ociSpeechConfig: OciSpeechConfig | undefined;
  /** A recogniser of your own. It wins over the others. */
  speechRecogniser: Recogniser | undefined;
  /** Reads the answers aloud, and adds the mute button. @default false */
  enableBotAudioResponse: boolean;
  /** Reads nothing aloud until the visitor turns that on. @default true */
  initBotAudioMuted: boolean;
  /** `oracle` is the back end's own service where it has one, and else the platform's. @default 'oracle' */
  ttsService: TtsService;
  /** Voices in order of preference. */
  ttsVoice: TtsVoice[];
  /** The older name of `ttsVoice`. @deprecated Used when `ttsVoice` is empty. */
  skillVoices: TtsVoice[];
}

export const VOICE_RULES: Rules<VoiceSettings> = {
  enableSpeech: off,
  enableSpeechAutoSend: on,
  enableVoiceOnlyMode: off,
  speechLocale: text,
  noSpeechTimeout: number(undefined),
  ociSpeechConfig: object(undefined),
  speechRecogniser: object(undefined),
  enableBotAudioResponse: off,
  initBotAudioMuted: on,
  ttsService: {
    fallback: 'oracle',
    expects: '"oracle", "platform" or a service with speak and cancel',
    read: (value) =>
      isRecord(value) && value.speak && value.cancel
        ? (value as unknown as TtsService)
        : asChoice(value, ['oracle', 'platform']),
  },
  ttsVoice: array(),
  skillVoices: array(),
};
