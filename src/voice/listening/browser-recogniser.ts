import { SpeechError, type Recogniser, type Recognition, type SpeechErrorCode } from '../../backends/backend';
import { onAbort } from '../../net/timing';

/** The part of the Web Speech API that is used, which TypeScript does not declare. */
interface Engine {
  lang: string;
  interimResults: boolean;
  phrases?: unknown[];
  onstart(): void;
  onresult(event: { results: SpeechRecognitionResultList }): void;
  onerror(event: { error: string }): void;
  onend(): void;
  start(): void;
  abort(): void;
}

interface Platform {
  SpeechRecognition?: new () => Engine;
  webkitSpeechRecognition?: new () => Engine;
  SpeechRecognitionPhrase?: new (phrase: string, boost: number) => unknown;
}

const HINT_BOOST = 3;
const FAILURES: Record<string, SpeechErrorCode> = {
  'no-speech': 'noSpeechTimeout',
  'audio-capture': 'errorSpeechNoMicrophone',
  'not-allowed': 'errorSpeechUnavailable',
  'service-not-allowed': 'errorSpeechNoEngine',
  'language-not-supported': 'errorSpeechUnsupportedLocale',
};

/** The browser's own. It opens the microphone itself. */
export const browserRecogniser: Recogniser = {
  recognise: (request) =>
    new Promise((resolve, reject) => {
      const {
        SpeechRecognition,
        webkitSpeechRecognition,
        SpeechRecognitionPhrase: Phrase,
      } = globalThis as Platform;
      const Engine = SpeechRecognition ?? webkitSpeechRecognition;
      if (!Engine) throw new SpeechError('errorSpeechNoEngine');
      const engine = new Engine();
      let heard: Recognition = { text: '' };

      engine.lang = String(new Intl.Locale(request.locale));
      engine.interimResults = true;
      if (Phrase && request.hints.length)
        engine.phrases = request.hints.map((hint) => new Phrase(hint, HINT_BOOST));
      engine.onstart = request.onStart;
      engine.onresult = ({ results }) => {
        const parts = Array.from(results);
        const text = parts.map((part) => part[0]?.transcript).join('');
        // Some engines say 0 when they mean that they do not know.
        heard = { text, confidence: parts[0]?.[0]?.confidence || undefined };
        if (parts.at(-1)?.isFinal) resolve(heard);
        else request.onPartial(heard);
      };
      engine.onerror = ({ error }) => {
        // Only some engines take hints, and they say so only once started.
        if (error === 'phrases-not-supported' && request.hints.length && !request.signal.aborted) {
          engine.abort();
          resolve(browserRecogniser.recognise({ ...request, hints: [] }));
        } else reject(new SpeechError(FAILURES[error] ?? 'errorSpeechInterrupted'));
      };
      // Safari can end without a final result.
      engine.onend = () => resolve(heard);
      engine.start();
      onAbort(request.signal, () => engine.abort());
    }),
};
