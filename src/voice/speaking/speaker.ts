import { computed, effect, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import type { Synthesiser, TtsVoice, Utterance } from '../../backends/backend';
import { VOICE_TEXTS } from '../../i18n/english/voice';
import { Status } from '../../model/events';
import { isRecord } from '../../model/json';
import type { Payload } from '../../model/payloads';
import { createTimer } from '../../model/teardown';
import { onAbort } from '../../net/timing';
import type { EngineContext } from '../engine';
import type { SpeechSynthesisService } from '../settings';
import { speakThrough } from './injected-synthesiser';
import { isSameLanguage, matchVoice } from './match-voice';
import { createPlatformSynthesiser } from './platform-synthesiser';
import { playRecording } from './recording';
import { spokenForm } from './spoken-form';
import { toPhrase } from './spoken-text';

export interface SpeakOptions {
  /** @default the chat language */
  locale?: string;
  /** Goes before the page's preferences. */
  voice?: TtsVoice;
}

export interface Speaker {
  /** Something is being spoken, or waits its turn. */
  readonly isSpeaking: ReadonlySignal<boolean>;
  /**
   * Speaks text, Markdown, HTML, SSML or a payload, after what came before. Resolves at the end, or when it is
   * cancelled. Rejects with a `SpeechError` whose message is for the visitor.
   */
  speak(content: string | Payload, options?: SpeakOptions): Promise<void>;
  cancel(): void;
  /** Settles on a voice. */
  prepare(): Promise<unknown>;
  getVoices(): Promise<TtsVoice[]>;
  getVoice(): TtsVoice | undefined;
}

interface Phrase extends SpeakOptions {
  text: string;
  /** A recording that comes first. */
  soundUrl?: string;
  /** The text is said only if the recording does not play. */
  isFallback?: boolean;
  /** Settles when the phrases before this one are over, if there are any. */
  earlier?: Promise<unknown>;
}

/** An engine that never starts must not hold up the queue. */
const START_TIMEOUT = 15_000;

export function createSpeaker(context: EngineContext): Speaker {
  const { conversation, settings, voice, life, emit } = context;
  const t = context.texts.using(VOICE_TEXTS);
  const platform = createPlatformSynthesiser(life);
  const pending = signal<readonly AbortController[]>([]);
  let queue: Promise<unknown> = Promise.resolve();
  let lastRecording = queue;
  let chosen: TtsVoice | undefined;
  let injected: SpeechSynthesisService | undefined;
  let told: { wishes: string; done: unknown } | undefined;

  function listWishes({
    locale = conversation.language.current.value ?? undefined,
    voice: first,
  }: SpeakOptions = {}): TtsVoice[] {
    const wanted: TtsVoice[] = voice.wantedVoices.value.filter(isRecord);
    const spoken = voice.locale.value;
    const wishes = locale
      ? [
          ...wanted.filter(({ lang }) => !lang || isSameLanguage(lang, locale)),
          { lang: spoken.startsWith(locale) ? spoken : locale },
        ]
      : wanted.length || !settings.enableSpeech
        ? wanted
        : [{ lang: spoken }];
    return first ? [{ ...(!first.name && wishes[0]), ...first }, ...wishes] : wishes;
  }

  async function loadSynthesiser(): Promise<Synthesiser> {
    return (
      (voice.service.peek() === 'oracle' && (await context.loadBackendEngines()).synthesiser) || platform
    );
  }

  async function getVoices(): Promise<TtsVoice[]> {
    return voice.service.peek() ? ((injected ?? (await loadSynthesiser())).getVoices?.() ?? []) : [];
  }

  async function prepare(options?: SpeakOptions): Promise<TtsVoice> {
    const wishes = listWishes(options);
    if (injected) {
      const key = JSON.stringify(wishes);
      if (wishes.length && key !== told?.wishes) told = { wishes: key, done: injected.setVoice?.(wishes) };
      await told?.done;
      return {};
    }
    // Without its list, a service may still speak in its default voice.
    const voices = await getVoices().catch(() => []);
    chosen = voices.length ? matchVoice(listWishes(), voices) : undefined;
    return matchVoice(wishes, voices);
  }

  async function utter(phrase: Phrase, own: AbortController): Promise<void> {
    const { text, soundUrl, isFallback, earlier } = phrase;
    const { signal } = own;
    const mark = (name: string): void => voice.markListeners.forEach((listener) => listener(name));
    const deadline = createTimer();
    let hasStarted = false;
    let outcome = 'END';

    function onStart(): void {
      if (hasStarted || signal.aborted) return;
      hasStarted = true;
      deadline.stop();
      emit('tts:start');
      mark('START');
    }

    function onMark(name: string): void {
      onStart();
      if (!signal.aborted) mark(name);
    }

    async function run(): Promise<unknown> {
      const hasPlayed = soundUrl && (await playRecording(soundUrl, { signal, onStart })) === 'played';
      if (!text || (hasPlayed && isFallback)) return;
      const [synthesiser, matched] = await Promise.all([
        injected ? undefined : loadSynthesiser(),
        prepare(phrase),
      ]);
      const utterance: Utterance = { text, voice: matched, signal, onStart, onMark };
      return (
        signal.aborted ||
        (injected ? speakThrough(injected, utterance, earlier) : synthesiser?.speak(utterance))
      );
    }

    if (signal.aborted) return;
    try {
      await new Promise<unknown>((resolve, reject) => {
        onAbort(signal, () => resolve(undefined));
        deadline.start(START_TIMEOUT, () => reject(new Error('The voice did not start.')));
        run().then(resolve, reject);
      });
    } catch (error) {
      outcome = 'ERROR';
      throw context.explain(error, 'errorTtsFailed');
    } finally {
      deadline.stop();
      own.abort();
      if (hasStarted) emit('tts:stop');
      if (hasStarted || outcome === 'ERROR') mark(outcome);
      pending.value = pending.peek().filter((other) => other !== own);
    }
  }

  function cancel(): void {
    for (const own of pending.peek()) own.abort();
    pending.value = [];
    try {
      injected?.cancel();
    } catch (error) {
      context.explain(error, 'errorTtsFailed');
    }
  }

  onAbort(
    life,
    voice.service.subscribe((service) => {
      cancel();
      injected = typeof service === 'object' ? service : undefined;
      chosen = told = undefined;
    }),
  );
  onAbort(
    life,
    effect(() => {
      listWishes();
      const service = voice.service.value;
      const isInReach = service !== 'oracle' || conversation.connection.status.value === Status.open;
      const isDue = service && isInReach && (settings.enableBotAudioResponse || injected);
      if (isDue && !life.aborted) untracked(prepare).catch(() => undefined);
    }),
  );

  return {
    isSpeaking: computed(() => pending.value.length > 0),
    async speak(content, options) {
      const text = toPhrase(typeof content === 'string' ? [content] : spokenForm(content, t));
      const { soundUrl, ...words } = (typeof content === 'object' && content.voice) || {};
      if (!(text || soundUrl) || !voice.service.peek() || life.aborted) return;
      const isFallback = !Object.values(words).some(Boolean);
      const earlier = pending.peek().length ? queue : undefined;
      const own = new AbortController();
      pending.value = [...pending.peek(), own];
      // A page's service keeps a queue of its own, but knows nothing of recordings.
      const turn = injected && !soundUrl ? lastRecording : queue;
      const done = turn.then(() => utter({ ...options, text, soundUrl, isFallback, earlier }, own));
      queue = done.catch(() => undefined);
      if (soundUrl) lastRecording = queue;
      await done;
    },
    cancel,
    prepare,
    getVoices,
    getVoice: () => chosen,
  };
}
