import { effect, signal, type ReadonlySignal, type Signal } from '@preact/signals-core';
import type { TtsVoice } from '../backends/backend';
import type { Conversation } from '../conversation/conversation';
import type { Environment } from '../conversation/environment';
import { tidyLocale } from '../i18n/texts';
import { Status, type ChatEvents } from '../model/events';
import type { VoiceEngine } from './engine';
import type { TtsService, VoiceSettings } from './settings';

export interface VoiceEnvironment extends Omit<Environment, 'delegates'> {
  readonly settings: Environment['settings'] & VoiceSettings;
  readonly conversation: Conversation;
  /** All that the back end's own recogniser can hear, if it has one. */
  readonly nativeLocales: readonly string[] | undefined;
  /** Hears the instance's events. A page's `off()` does not remove these listeners. */
  on<Name extends keyof ChatEvents>(name: Name, listener: (...detail: ChatEvents[Name]) => void): void;
}

/** The state of listening and speaking. The code that does either loads on first use. */
export interface Voice {
  /** The language that is listened for, in lower case. It follows the chat language. */
  readonly locale: Signal<string>;
  readonly isMuted: Signal<boolean>;
  /** Set by a call, which listens and speaks for itself: meanwhile the chat does neither. */
  readonly isOnCall: Signal<boolean>;
  /** `undefined` switches speaking off. */
  readonly service: Signal<TtsService | undefined>;
  readonly wantedVoices: Signal<readonly TtsVoice[]>;
  /** Told `START`, each SSML mark, and then `END` or `ERROR`, as a message is spoken. */
  readonly markListeners: Set<(mark: string) => void>;
  /** What the visitor should know of the latest failure. */
  readonly problem: Signal<string | undefined>;
  readonly engine: ReadonlySignal<VoiceEngine | undefined>;
  canHear(locale: string): boolean;
  load(): Promise<VoiceEngine>;
}

const DEFAULT_LOCALE = 'en-us';

export function createVoice(environment: VoiceEnvironment): Voice {
  const { settings, conversation, nativeLocales, teardown, on } = environment;
  const { ociSpeechConfig: oci, speechRecogniser: own, speechLocale = DEFAULT_LOCALE } = settings;
  const pageLocale = tidyLocale(speechLocale) ?? speechLocale;
  const engine = signal<VoiceEngine>();
  const life = new AbortController();
  let loading: Promise<VoiceEngine> | undefined;

  const voice: Voice = {
    locale: signal(pageLocale),
    isMuted: signal(settings.initBotAudioMuted),
    isOnCall: signal(false),
    service: signal(settings.ttsService),
    wantedVoices: signal(settings.ttsVoice.length ? settings.ttsVoice : settings.skillVoices),
    markListeners: new Set(),
    problem: signal(),
    engine,
    canHear(locale) {
      if (own) return own.supports?.(locale) ?? true;
      const isOpenEnded = !nativeLocales || (oci && oci.useOCISpeech !== 'never');
      return isOpenEnded ? /^[a-z]{2,3}(-\w+)*$/.test(locale) : nativeLocales.includes(locale);
    },
    load: () =>
      (loading ??= import('./engine').then(
        ({ createEngine }) => (engine.value = createEngine(environment, voice, life.signal)),
        (error: unknown) => {
          loading = undefined;
          environment.warn('Voice did not load. Check that the files beside the script are served too.');
          throw error;
        },
      )),
  };
  const use = (action?: (loaded: VoiceEngine) => void): void =>
    void voice.load().then(action, () => undefined);

  const followsAnswers = settings.enableBotAudioResponse || settings.enableVoiceOnlyMode;
  on('message:received', (message) => {
    // Asked at once: a call's last caption is the call's, though the call is over a moment later.
    if ((followsAnswers || engine.peek()) && !voice.isOnCall.peek())
      use(({ dialogue }) => dialogue.noteMessage(message));
  });
  if (followsAnswers) {
    // Early, so that `getTTSVoice` has an answer, and unmuting happens within the click.
    on('networkstatuschange', (status) => status === Status.open && use());
    on('widget:opened', () => use());
  }
  teardown.add(() => life.abort());
  teardown.add(
    effect(() => {
      const tag = conversation.language.current.value;
      if (!tag) return;
      const known = [pageLocale, DEFAULT_LOCALE, ...(nativeLocales ?? [])];
      // A variety that nothing here can hear gives way to one of the same language.
      const prefix = tag.includes('-') && voice.canHear(tag) ? tag : tag.replace(/-.*|$/, '-');
      voice.locale.value = known.find((locale) => locale.startsWith(prefix)) ?? tag;
    }),
  );
  return voice;
}
