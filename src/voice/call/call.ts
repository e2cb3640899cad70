import {
  batch,
  computed,
  effect,
  signal,
  untracked,
  type ReadonlySignal,
  type Signal,
} from '@preact/signals-core';
import type { OpenCallLine } from '../../backends/backend';
import type { Conversation } from '../../conversation/conversation';
import { CALL_TEXTS } from '../../i18n/english/call';
import type { Texts } from '../../i18n/texts';
import { ChatError } from '../../model/errors';
import { Status, type Emit } from '../../model/events';
import { asRecord, asText } from '../../model/json';
import type { Message } from '../../model/message';
import { createTeardown } from '../../model/teardown';
import type { VoiceEngine } from '../engine';
import type { Voice } from '../voice';
import { keepListening } from './ear';
import { createCallMachine, type CallMachine } from './machine';
import type { CallSettings } from './settings';
import { createSound } from './sound';

/** A call in progress. */
export interface Call extends CallMachine {
  readonly isMuted: Signal<boolean>;
  /** The words of the sentence that the caller is saying. */
  readonly partial: ReadonlySignal<string>;
  /** What the caller should know about the microphone and the sound. */
  readonly problems: ReadonlySignal<string[]>;
  /** These take what a page gives, unchecked. */
  pressAll(keys: unknown): void;
  receiveSms(sms: unknown): void;
  /** Takes a text that answers a keypad collection, as the call's own field would. Says whether it did. */
  takeSecret(message: unknown): boolean;
}

export interface CallEnvironment {
  readonly settings: CallSettings & { enableHeadless: boolean };
  readonly conversation: Conversation;
  readonly voice: Voice;
  readonly call: Signal<Call | undefined>;
  readonly texts: Texts;
  readonly emit: Emit;
  warn(text: string): void;
}

/** Starts a call, unless one is in progress or `signal` has aborted by the time that all has loaded. */
export async function startCall(environment: CallEnvironment, signal?: AbortSignal): Promise<void> {
  const { settings, conversation, voice, call } = environment;
  const { connection, presence } = conversation;
  if (!settings.enableCall) throw new ChatError('FeatureDisabled', 'A call needs the setting "enableCall".');
  if (signal?.aborted) return;
  await connection.connect();
  const backend = connection.backend.peek();
  if (!backend?.loadCall)
    throw new ChatError('FeatureDisabled', 'This back end takes no calls. Use one that has "loadCall".');
  const [openLine, engine] = await Promise.all([backend.loadCall(), voice.load()]);
  if (call.peek() || signal?.aborted || connection.status.peek() >= Status.closing) return;
  // The chat's own greeting, which opening sets off, must find the call in place.
  batch(() => {
    if (!settings.enableHeadless && !presence.isOpen.peek()) presence.open();
    presence.setVisible(true);
    runCall(environment, openLine, engine);
  });
}

/** Joins a call's rules to the back end, the transcript, the microphone and the loudspeaker. */
function runCall(environment: CallEnvironment, openLine: OpenCallLine, engine: VoiceEngine): void {
  const { settings, conversation, voice, call, emit, warn } = environment;
  const { connection, presence, stage, transcript, delegates } = conversation;
  const t = environment.texts.using(CALL_TEXTS);
  const teardown = createTeardown();
  const isMuted = signal(false);
  const partial = signal('');
  const microphoneProblem = signal<string>();
  const hasSound = signal(true);
  const formerInput = stage.input.peek();
  const line = openLine((payload) => machine.answer(payload));

  const machine = createCallMachine({
    ...createSound(engine.speaker, warn, (wasHeard) => (hasSound.value = wasHeard)),
    exchange: line.exchange,
    showBot: (messagePayload) => line.show({ messagePayload }),
    showCaller(text, isTransient) {
      const message: Message = { messagePayload: { type: 'text', text }, isTransient };
      transcript.markAnswered();
      connection.tellTabs({ kind: 'said', id: transcript.add(message).id, message });
      emit('message:sent', message);
      emit('message', message);
    },
    onEnd(reason) {
      teardown.run();
      line.close(reason);
      if (stage.input.peek() === 'hidden') stage.input.value = formerInput;
      // The call's choices would now go to the chat's conversation, which never offered them.
      transcript.markAnswered();
      line.show({ messagePayload: { type: 'activity', title: t('callEnded'), status: 'done' } });
      call.value = undefined;
      voice.isOnCall.value = false;
      emit('call:end', reason);
    },
    emit,
    warn,
    t,
  });

  /** The page's delegate has its say on the caller's words, but never sees a secret. */
  function screen(text: string): string {
    if (!text || machine.entry.peek() !== undefined) return text;
    const message = delegates.filter('beforeSend', { messagePayload: { type: 'text', text } });
    return asText(asRecord(message?.messagePayload).text) ?? '';
  }

  voice.isOnCall.value = true;
  stage.input.value = 'hidden';
  transcript.markAnswered();
  call.value = {
    ...machine,
    isMuted,
    partial,
    problems: computed(() =>
      [isMuted.value && microphoneProblem.value, !hasSound.value && t('callNoSound')].flatMap(
        (text) => text || [],
      ),
    ),
    pressAll: (keys) =>
      asText(keys)
        ?.match(/[\d*#]/g)
        ?.forEach(machine.press),
    receiveSms(given) {
      const { text = given, from, media } = asRecord(given);
      const sms = {
        text: asText(text) ?? '',
        from: asText(from),
        media: Array.isArray(media) ? media : undefined,
      };
      if (sms.text || sms.media) machine.report({ type: 'sms', sms });
      else warn('receiveSms() takes a text, or { text, from, media }.');
    },
    takeSecret(message) {
      const { type, text = message } = asRecord(asRecord(message).messagePayload ?? message);
      const secret = machine.entry.peek() !== undefined && type !== 'postback' && asText(text)?.trim();
      if (secret) machine.type(secret);
      return Boolean(secret);
    },
    type(typed) {
      const text = screen(typed);
      if (text) machine.type(text);
    },
  };
  teardown.add(
    keepListening(engine.listener, {
      machine,
      isMuted,
      onPartial(text) {
        if (text) machine.hearPart(text);
        partial.value =
          machine.entry.peek() === undefined && machine.phase.peek() === 'listening' ? text : '';
      },
      onResult(text, confidence) {
        partial.value = '';
        machine.hear(screen(text), confidence);
      },
      onFailure({ message }) {
        microphoneProblem.value = message;
        // Unmuting then tries again.
        isMuted.value = true;
      },
    }),
  );
  teardown.add(effect(() => void (isMuted.value || (microphoneProblem.value = undefined))));
  teardown.add(
    effect(() => {
      // No microphone stays open behind a closed chat.
      const isSeen = settings.enableHeadless || (presence.isOpen.value && presence.isVisible.value);
      const isOver = !isSeen || connection.status.value >= Status.closing || stage.input.value === 'open';
      if (isOver) untracked(() => machine.end('caller'));
    }),
  );
  machine.start();
  emit('call:start');
}
