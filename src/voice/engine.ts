import { effect, untracked } from '@preact/signals-core';
import { SpeechError, type SpeechEngines, type SpeechErrorCode } from '../backends/backend';
import { VOICE_TEXTS } from '../i18n/english/voice';
import { Status } from '../model/events';
import { onAbort } from '../net/timing';
import { createDialogue, type Dialogue } from './dialogue';
import { createListener, type Listener } from './listening/listener';
import { createRecorder, type Recorder } from './listening/recorder';
import { createSpeaker, type Speaker } from './speaking/speaker';
import type { Voice, VoiceEnvironment } from './voice';

export interface VoiceEngine {
  readonly listener: Listener;
  readonly speaker: Speaker;
  readonly dialogue: Dialogue;
  readonly record: Recorder;
}

/** What the parts of the engine share. */
export interface EngineContext extends VoiceEnvironment {
  readonly voice: Voice;
  /** Aborts when the instance is destroyed, which may be before this code has loaded. */
  readonly life: AbortSignal;
  loadBackendEngines(): Promise<SpeechEngines>;
  /** Any failure as a `SpeechError`, with the visitor's text as its message. */
  explain(error: unknown, otherwise: SpeechErrorCode): SpeechError;
}

export function createEngine(environment: VoiceEnvironment, voice: Voice, life: AbortSignal): VoiceEngine {
  const { conversation, texts, on, warn } = environment;
  const { connection, language } = conversation;
  const t = texts.using(VOICE_TEXTS);
  const context: EngineContext = {
    ...environment,
    voice,
    life,
    async loadBackendEngines() {
      const backend = connection.backend.peek() ?? (await connection.identify())[0];
      return (await backend.loadSpeech?.()) ?? {};
    },
    explain(cause, otherwise) {
      const isKnown = cause instanceof SpeechError;
      const error = isKnown ? cause : new SpeechError(otherwise);
      if (!isKnown) warn(`Speech failed. ${String(cause)}`);
      return Object.assign(error, { message: t(error.code) }, !isKnown && { cause });
    },
  };
  const listener = createListener(context);
  const speaker = createSpeaker(context);
  const dialogue = createDialogue(context, listener, speaker);

  function hush(): void {
    dialogue.stop();
    speaker.cancel();
  }

  // A call has its own rules for when it ends.
  const hushChat = (): unknown => voice.isOnCall.peek() || hush();
  for (const name of ['widget:closed', 'widget:hide', 'chatend', 'click:erase'] as const) on(name, hushChat);
  on('networkstatuschange', (status) => status >= Status.closing && hushChat());
  let lastLanguage = language.current.peek();
  on('chatlanguagechange', (tag) => {
    // The first language is announced too, though nothing has changed.
    if (tag !== lastLanguage) hushChat();
    lastLanguage = tag;
  });
  onAbort(
    life,
    effect(() => void (voice.isOnCall.value && untracked(hush))),
  );
  onAbort(life, hush);

  return { listener, speaker, dialogue, record: createRecorder(context, listener) };
}
