import { computed, effect, signal, untracked, type ReadonlySignal } from '@preact/signals-core';
import { NO_INPUT_EVENT, type Recognition, type SpeechError } from '../backends/backend';
import type { Entry } from '../conversation/entry';
import { isFinished, isStream } from '../conversation/streams';
import { isControlPayload } from '../model/control-payloads';
import { Status } from '../model/events';
import { randomId } from '../model/ids';
import { asArray, asRecord, asText, type JsonObject } from '../model/json';
import type { Message } from '../model/message';
import { readMessage } from '../model/read-message';
import { readPayload } from '../model/read-payload';
import { createTimer } from '../model/teardown';
import { onAbort } from '../net/timing';
import type { EngineContext } from './engine';
import type { Listener } from './listening/listener';
import { watchFrequencies } from './listening/microphone';
import type { Speaker } from './speaking/speaker';
import { toPhrase } from './speaking/spoken-text';
import { toWords } from './speaking/ssml-steps';

/** The chat by voice: who speaks when. */
export interface Dialogue {
  /** What has been heard so far. There is nothing outside voice mode. */
  readonly heard: ReadonlySignal<string | undefined>;
  /** The microphone's levels, for each frame of voice mode. */
  readonly levels: ReadonlySignal<Uint8Array | undefined>;
  /** Enters voice mode, for one utterance. */
  start(): void;
  /** Leaves voice mode. Voice-only mode then rests until the next `start`, if `isByVisitor`. */
  stop(isByVisitor?: boolean): void;
  /** Speaks a text, a message or a payload. A failure is shown. */
  readOut(phrase: unknown): Promise<void>;
  noteMessage(message: Message): void;
}

/** An answer often comes as several messages. */
const SETTLING_TIME = 400;
const MOST_REPORTED_SILENCES = 3;

const textsOf = (list: unknown): string[] => asArray(list).flatMap((item) => asText(item) ?? []);

export function createDialogue(context: EngineContext, listener: Listener, speaker: Speaker): Dialogue {
  const { conversation, settings, voice, life, on } = context;
  const { connection, draft, language, presence, transcript, turn } = conversation;
  const heard = signal<string>();
  const levels = signal<Uint8Array>();
  const isReplyDue = signal(false);
  const settling = createTimer();
  const lastOwn = (): Entry | undefined => transcript.entries.peek().findLast(({ side }) => side === 'user');
  const isChatting = (): boolean => !voice.isOnCall.peek() && language.current.peek() !== null;
  const isNarrating = (): boolean => settings.enableBotAudioResponse && !voice.isMuted.peek() && !isDismissed;
  let sentHere = lastOwn();
  let isResting = false;
  let isDismissed = false;
  /** In a row, since the visitor last did anything. */
  let silences = 0;
  /** The bot has been told of a silence. Its answer is then listened after, even outside voice-only mode. */
  let isRepromptDue = false;
  /** Counts the starts and stops, so that what was awaited can tell that it is out of date. */
  let round = 0;

  /** What the bot has asked of the microphone since the visitor last spoke. */
  function expectations(): JsonObject {
    const entries = transcript.entries.peek();
    const since = entries.slice(entries.findLastIndex(({ side }) => side === 'user') + 1);
    return Object.assign({}, ...since.map(({ message }) => asRecord(message.peek().listening))) as JsonObject;
  }

  async function readOut(phrase: unknown): Promise<void> {
    const { messagePayload } = readMessage({ messagePayload: asRecord(phrase).messagePayload ?? phrase });
    if (phrase === undefined || phrase === null || isControlPayload(messagePayload)) return;
    await speaker.speak(asText(phrase) ?? readPayload(messagePayload)).catch(({ message }: SpeechError) => {
      if (settings.enableHeadless) context.warn(message);
      voice.problem.value = message;
    });
  }

  function deliver({ text, requestId }: Recognition): void {
    const keep = (): void => void (draft.value = `${draft.peek().trimEnd()} ${text}`.trimStart());
    voice.problem.value = undefined;
    if (!settings.enableSpeechAutoSend) return keep();
    // Back ends know a spoken message by its id. One with a recogniser of its own gets no id that it did not issue.
    const speechId = requestId ?? (context.nativeLocales ? undefined : randomId());
    const sdkMetadata = speechId && { sdkMetadata: { speechId } };
    conversation.outbox.send({ messagePayload: { type: 'text', text }, ...sdkMetadata }).catch(keep);
  }

  function reportSilence(count: number): void {
    if (count >= MOST_REPORTED_SILENCES) return;
    const isFinal = count === MOST_REPORTED_SILENCES - 1;
    isRepromptDue = !isFinal;
    conversation.outbox
      .send(
        { type: 'inboundEvent', eventType: NO_INPUT_EVENT, eventData: { count, isFinal } },
        { verbatim: true },
      )
      .catch(() => undefined);
  }

  async function listen(): Promise<void> {
    const own = ++round;
    const { hints, noInputPrompts, reportsSilence } = expectations();
    heard.value = '';
    isReplyDue.value = isRepromptDue = false;
    try {
      const result = await listener.listen({
        hints: textsOf(hints),
        onPartial: ({ text }) => void (heard.value = text),
        onAnalyser: settings.enableHeadless
          ? undefined
          : (analyser, signal) => watchFrequencies(analyser, signal, (frame) => void (levels.value = frame)),
      });
      if (result) deliver(result);
    } catch (thrown) {
      const { code, message } = thrown as SpeechError;
      const isSilence = code === 'noSpeechTimeout';
      const prompt = isSilence && textsOf(noInputPrompts)[silences];
      // Words that were understood before the failure are not lost.
      if (heard.peek() && !draft.peek()) draft.value = heard.peek() ?? '';
      voice.problem.value = prompt ? toWords(toPhrase([prompt])) : message;
      isResting = !isSilence;
      if (isSilence && reportsSilence) reportSilence(silences);
      if (isSilence) silences += 1;
      if (prompt && isNarrating()) await readOut(prompt);
      if (prompt && own === round) return listen();
    }
    if (own === round) heard.value = levels.value = undefined;
  }

  function stop(isByVisitor = false): void {
    round += 1;
    isResting ||= isByVisitor;
    isReplyDue.value = isRepromptDue = false;
    heard.value = levels.value = undefined;
    listener.stop();
  }

  function listenForReply(): void {
    const isSeen = settings.enableHeadless || (presence.isOpen.peek() && presence.isVisible.peek());
    const isAsked = conversation.stage.input.peek() === 'open' && !expectations().suppressMic;
    const isFree = !isResting && !draft.peek() && heard.peek() === undefined && !globalThis.document?.hidden;
    isReplyDue.value = false;
    if (isSeen && isAsked && isFree && isChatting() && connection.status.peek() === Status.open)
      void listen();
  }

  const isVisitorsTurn = computed(
    () => isReplyDue.value && !speaker.isSpeaking.value && !turn.isTyping.value,
  );
  for (const dispose of [
    effect(() => (isVisitorsTurn.value ? settling.start(SETTLING_TIME, listenForReply) : settling.stop())),
    effect(() => void (voice.isMuted.value && !voice.isOnCall.peek() && untracked(speaker.cancel))),
    effect(
      () => void (conversation.stage.input.value !== 'open' && heard.peek() !== undefined && untracked(stop)),
    ),
    settling.stop,
  ])
    onAbort(life, dispose);
  // Once the visitor has closed the chat, its mute button is out of reach.
  on('widget:closed', () => (isDismissed = !settings.enableHeadless && !presence.isOpen.peek()));
  on('widget:opened', () => (isDismissed = false));
  on('message:sent', ({ messagePayload }) => {
    sentHere = lastOwn();
    if (!messagePayload || voice.isOnCall.peek()) return;
    silences = 0;
    isRepromptDue = false;
    // The visitor has answered, perhaps with a button: the question need be neither finished nor listened to.
    if (speaker.isSpeaking.peek()) speaker.cancel();
    if (heard.peek() !== undefined) stop();
  });

  return {
    heard,
    levels,
    start() {
      if (heard.peek() !== undefined) return;
      isResting = false;
      silences = 0;
      voice.problem.value = undefined;
      speaker.cancel();
      void listen();
    },
    stop,
    readOut,
    noteMessage(message) {
      if (!isFinished(message) || isControlPayload(message.messagePayload) || !isChatting()) return;
      const streamOf = ({ messagePayload }: Message): unknown => asRecord(messagePayload).streamId;
      const entry =
        isStream(message) &&
        transcript.entries.peek().findLast((other) => streamOf(other.message.peek()) === streamOf(message));
      // Every tab gets the answer. Of those out of sight, only the one that asked reads it out.
      const isOurs = !globalThis.document?.hidden || sentHere === lastOwn();
      const isCutIn = Boolean(heard.peek());
      if (isNarrating() && isOurs && !isCutIn) {
        // The microphone would hear the loudspeaker.
        if (heard.peek() === '') stop();
        void readOut(entry ? entry.message.peek() : message);
      }
      // The bot's own words take the place of ours.
      if (isRepromptDue) voice.problem.value = undefined;
      isReplyDue.value = false;
      isReplyDue.value = settings.enableSpeech && (settings.enableVoiceOnlyMode || isRepromptDue);
    },
  };
}
