import { computed, effect, untracked, type Signal } from '@preact/signals-core';
import type { SpeechError } from '../../backends/backend';
import { createTimer } from '../../model/teardown';
import type { Listener } from '../listening/listener';
import type { CallMachine } from './machine';

/** These end an utterance, but the next one may well be heard. */
const PASSING_ERRORS = ['noSpeechTimeout', 'errorSpeechNoResponse', 'errorSpeechTooMuchTimeout'];
/** Keeps an engine that gives up at once from spinning. */
const RETRY_DELAY = 250;

interface Parts {
  machine: CallMachine;
  isMuted: Signal<boolean>;
  onPartial(text: string): void;
  onResult(text: string, confidence?: number): void;
  onFailure(error: SpeechError): void;
}

/** Listens for as long as the call wants speech, and gives the function that stops it for good. */
export function keepListening(listener: Listener, { machine, isMuted, ...parts }: Parts): () => void {
  const isWanted = computed(() => machine.wantsSpeech.value && !isMuted.value);
  const language = computed(() => machine.rules.value.listeningLanguage);

  return effect(() => {
    if (!isWanted.value) return;
    const locale = language.value;
    const retry = createTimer();
    let isOn = true;

    async function listen(): Promise<void> {
      try {
        const heard = await listener.listen({
          locale,
          noSpeechTimeout: 0,
          onPartial: ({ text }) => parts.onPartial(text),
        });
        if (isOn) parts.onResult(heard?.text ?? '', heard?.confidence);
      } catch (thrown) {
        const error = thrown as SpeechError;
        if (isOn) parts.onPartial('');
        if (isOn && !PASSING_ERRORS.includes(error.code)) parts.onFailure(error);
      }
      if (isOn) retry.start(RETRY_DELAY, listen);
    }

    void untracked(listen);
    return () => {
      isOn = false;
      retry.stop();
      listener.stop();
      parts.onPartial('');
    };
  });
}
