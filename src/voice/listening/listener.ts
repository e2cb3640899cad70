import { SpeechError, type Recogniser, type Recognition, type SpeechErrorCode } from '../../backends/backend';
import { tidyLocale } from '../../i18n/texts';
import { createTimer } from '../../model/teardown';
import { onAbort } from '../../net/timing';
import type { EngineContext } from '../engine';
import { browserRecogniser } from './browser-recogniser';
import { openMicrophone, type Microphone } from './microphone';
import { createOciRecogniser } from './oci-recogniser';

export interface ListenOptions {
  /** @default the speech locale */
  locale?: string;
  /** Words that the bot expects. */
  hints?: readonly string[];
  /** Seconds; 0 leaves it to the engine. @default the setting */
  noSpeechTimeout?: number;
  onStart?(): void;
  onPartial?(result: Recognition): void;
  onAnalyser?(analyser: AnalyserNode, signal: AbortSignal): void;
}

export interface Listener {
  /**
   * Hears one utterance, and releases the microphone. Resolves with nothing when it is stopped.
   * Rejects with a `SpeechError` whose message is for the visitor; silence is the code `noSpeechTimeout`.
   */
  listen(options?: ListenOptions): Promise<Recognition | undefined>;
  stop(): void;
}

const RESPONSE_TIMEOUT = 10_000;
/** For credentials and a connection, while the microphone is open already. */
const START_TIMEOUT = 15_000;
const OCI_NO_SPEECH_SECONDS = 30;

export function createListener(context: EngineContext): Listener {
  const { settings, voice, nativeLocales, life, explain } = context;
  let current: AbortController | undefined;

  /** The recogniser for a locale, with the seconds of silence that it waits by default. */
  async function choose(locale: string): Promise<[Recogniser, number?]> {
    const { speechRecogniser, ociSpeechConfig: oci } = settings;
    if (speechRecogniser) return [speechRecogniser];
    const isNeeded = oci?.useOCISpeech !== 'never' && !nativeLocales?.includes(locale);
    if (oci && (oci.useOCISpeech === 'always' || isNeeded))
      return [createOciRecogniser(oci), OCI_NO_SPEECH_SECONDS];
    return [(await context.loadBackendEngines()).recogniser ?? browserRecogniser];
  }

  async function hear(
    options: ListenOptions,
    signal: AbortSignal,
    fail: (error: SpeechError) => void,
  ): Promise<Recognition> {
    const locale = tidyLocale(options.locale) ?? voice.locale.peek();
    if (!voice.canHear(locale)) {
      context.warn(`Speech in "${locale}" cannot be recognised. Check "speechLocale".`);
      throw new SpeechError('errorSpeechUnsupportedLocale');
    }
    const [recogniser, patience = 0] = await choose(locale);
    signal.throwIfAborted();
    const silence = (options.noSpeechTimeout ?? settings.noSpeechTimeout ?? patience) * 1000;
    // A page's recogniser may say nothing until the end, and a call keeps its own time.
    const isWatched = !settings.speechRecogniser && options.noSpeechTimeout === undefined;
    const deadline = createTimer();
    const failIn = (delay: number, code: SpeechErrorCode): void =>
      deadline.start(delay, () => fail(new SpeechError(code)));
    let microphone: Promise<Microphone> | undefined;
    let lastText = '';
    onAbort(signal, deadline.stop);

    const open = (onLost?: () => void): Promise<Microphone> =>
      (microphone ??= openMicrophone(signal, onLost).then((opened) => {
        options.onAnalyser?.(opened.analyser, signal);
        return opened;
      }));

    const result = await recogniser.recognise({
      locale,
      hints: options.hints ?? [],
      signal,
      async capture(onAudio) {
        await (await open(() => fail(new SpeechError('errorSpeechNoMicrophone')))).stream(onAudio);
        if (!settings.speechRecogniser && !signal.aborted) failIn(START_TIMEOUT, 'errorSpeechNoResponse');
      },
      onStart() {
        if (signal.aborted) return;
        deadline.stop();
        if (silence) failIn(silence, 'noSpeechTimeout');
        else if (isWatched) failIn(RESPONSE_TIMEOUT, 'errorSpeechNoResponse');
        // An engine with its own ear needs ours only for the visualiser. Android gives the microphone to one at a time.
        if (options.onAnalyser && !/Android/.test(navigator.userAgent)) open().catch(() => undefined);
        options.onStart?.();
      },
      onPartial(partial) {
        if (signal.aborted) return;
        if (partial.text.trim() && partial.text !== lastText)
          failIn(RESPONSE_TIMEOUT, 'errorSpeechNoResponse');
        lastText = partial.text;
        options.onPartial?.(partial);
      },
    });
    const text = result.text.trim();
    if (!text) throw new SpeechError('noSpeechTimeout');
    return { ...result, text };
  }

  function stop(): void {
    current?.abort();
    current = undefined;
  }

  return {
    async listen(options = {}) {
      if (life.aborted) return undefined;
      if (current)
        throw explain(new SpeechError('errorSpeechMultipleConnection'), 'errorSpeechStartRecognition');
      const own = (current = new AbortController());
      try {
        return await new Promise((resolve, reject) => {
          onAbort(own.signal, () => resolve(undefined));
          hear(options, own.signal, reject).then(resolve, reject);
        });
      } catch (error) {
        throw explain(error, 'errorSpeechStartRecognition');
      } finally {
        if (own === current) stop();
      }
    },
    stop,
  };
}
