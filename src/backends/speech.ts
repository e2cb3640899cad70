/** Why listening or speaking failed. Each code is also the key of the text that tells the visitor. */
export type SpeechErrorCode =
  | 'errorSpeechInvalidUrl'
  | 'errorSpeechMultipleConnection'
  | 'errorSpeechNoEngine'
  | 'errorSpeechNoMicrophone'
  | 'errorSpeechNoResponse'
  | 'errorSpeechStartRecognition'
  | 'errorSpeechInterrupted'
  | 'errorSpeechTooMuchTimeout'
  | 'errorSpeechUnavailable'
  | 'errorSpeechUnsupportedLocale'
  | 'noSpeechTimeout'
  | 'errorTtsBlocked'
  | 'errorTtsFailed'
  | 'errorTtsNoVoice';

export class SpeechError extends Error {
  constructor(readonly code: SpeechErrorCode) {
    super(code);
  }
}

/** The `inboundEvent` by which a back end that asked with `listening.reportsSilence` learns of a silence. */
export const NO_INPUT_EVENT = 'noInput';

/** What was heard, so far or in the end. */
export interface Recognition {
  text: string;
  /** From 0 to 1, where the engine says. */
  confidence?: number;
  /** The service's id for the utterance. It is sent with the message, as `sdkMetadata.speechId`. */
  requestId?: string;
  /** The service's own frame, if it has the shape of Oracle's. `startVoiceRecording` hands it to the page. */
  frame?: object;
}

export interface RecognitionRequest {
  /** In lower case, such as `en-us`. */
  locale: string;
  /** Words that the bot expects. */
  hints: readonly string[];
  /** Aborts when the utterance is over, for whatever reason. Release everything then. */
  signal: AbortSignal;
  /** Opens the microphone. The chunks are mono, signed 16-bit PCM at 16 kHz. */
  capture(onAudio: (chunk: Int16Array<ArrayBuffer>) => void): Promise<void>;
  /** To be called once the engine is listening. */
  onStart(): void;
  onPartial(result: Recognition): void;
}

/** Turns speech into text. */
export interface Recogniser {
  /** Hears one utterance, and resolves with its final form. An empty text means that nothing was said. */
  recognise(request: RecognitionRequest): Promise<Recognition>;
  /** @default every locale */
  supports?(locale: string): boolean;
}

/** A voice that an engine has, or one that a page would like. */
export interface TtsVoice {
  lang?: string;
  name?: string;
  default?: boolean;
  /** From 0 to 2. @default 1 */
  pitch?: number;
  /** From 0.1 to 10. @default 1 */
  rate?: number;
  /** From 0 to 1. @default 1 */
  volume?: number;
}

export interface Utterance {
  /** Plain text, or an SSML document in `<speak>`. */
  text: string;
  /** One of the engine's voices, with the pitch, rate and volume that are wanted. */
  voice: TtsVoice;
  /** Aborts when the utterance is cancelled or over. */
  signal: AbortSignal;
  /** To be called when the sound begins. */
  onStart(): void;
  /** To be called as each SSML `<mark>` is passed, by an engine that can tell. */
  onMark(name: string): void;
}

/** Turns text into speech. */
export interface Synthesiser {
  getVoices(): Promise<TtsVoice[]>;
  /** Resolves when the last of it has been heard. */
  speak(utterance: Utterance): Promise<void>;
}

/** The engines that a back end brings. The browser's stand in for those that it lacks. */
export interface SpeechEngines {
  recogniser?: Recogniser;
  synthesiser?: Synthesiser;
}
