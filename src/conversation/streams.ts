import { signal, type ReadonlySignal } from '@preact/signals-core';
import { asChoice, asText } from '../model/json';
import { LIMITS } from '../model/limits';
import type { Message } from '../model/message';
import type { TextStreamPayload } from '../model/payloads';
import { createTimer } from '../model/teardown';
import type { Entry } from './entry';
import type { Environment } from './environment';
import type { Origin, Transcript } from './transcript';

const SILENCE_LIMIT = 30_000;

/** Gathers the chunks of each streamed answer into one entry. */
export interface Streams {
  readonly isFlowing: ReadonlySignal<boolean>;
  /** The chunk as the whole answer so far, or `undefined` for a stream that the visitor stopped. */
  gather(message: Message): Message | undefined;
  /** Shows what `gather` gave, or with `undefined` takes the answer away. `add` makes the entry the first time. */
  show(
    streamId: unknown,
    message: Message | undefined,
    origin: Origin,
    add: (message: Message) => Entry,
  ): void;
  /** Marks the open answers as incomplete. One that goes on later continues in its place. */
  interrupt(): void;
  /** Ends the open answers for good, as they stand. */
  stopAll(): void;
}

/** The guide also spells the type `texStream`. */
export function isStream({ messagePayload }: Message): boolean {
  return Boolean(asChoice(messagePayload.type, ['textStream', 'texStream']));
}

function payloadOf(message: Message): TextStreamPayload {
  return message.messagePayload as TextStreamPayload;
}

export function isFinished(message: Message): boolean {
  return !isStream(message) || payloadOf(message).streamState === 'end';
}

export function createStreams({ teardown }: Environment, transcript: Transcript): Streams {
  const open = new Map<unknown, Entry>();
  const stopped = new Set<unknown>();
  const isFlowing = signal(false);
  const silence = createTimer();
  let heardAt = 0;

  function settle(incomplete: boolean): void {
    silence.stop();
    isFlowing.value = false;
    for (const entry of open.values()) {
      const message = entry.message.peek();
      if (isFinished(message)) continue;
      transcript.revise(entry, {
        ...message,
        messagePayload: { ...payloadOf(message), streamState: 'end', incomplete },
      });
    }
  }

  teardown.add(silence.stop);

  return {
    isFlowing,
    gather(message) {
      const chunk = payloadOf(message);
      const streamState = asChoice(chunk.streamState, ['start', 'end']) ?? 'running';
      // Some bots use one id for every answer.
      if (streamState === 'start' && !stopped.delete(chunk.streamId)) {
        if (open.has(chunk.streamId) && !isFlowing.peek()) open.delete(chunk.streamId);
      }
      if (stopped.has(chunk.streamId)) return undefined;
      const first = open.get(chunk.streamId)?.message.peek();
      const before = first ? payloadOf(first).text : '';
      const piece = asText(chunk.text) ?? '';
      const whole = asText(chunk.aggregateText) || (streamState === 'end' ? piece || before : before + piece);
      const text = whole.slice(0, LIMITS.textLength);
      const incomplete = chunk.incomplete ?? (text !== whole || undefined);
      return {
        ...message,
        messagePayload: { ...chunk, type: 'textStream', streamState, text, aggregateText: text, incomplete },
      };
    },
    show(streamId, message, origin, add) {
      let entry = open.get(streamId);
      // It may have been erased while it was being written.
      if (entry && transcript.entries.peek().lastIndexOf(entry) < 0) entry = undefined;
      if (entry && message) transcript.revise(entry, message, origin);
      else if (entry) transcript.remove(entry);
      else if (message) entry = add(message);
      if (entry && message && !isFinished(message)) open.set(streamId, entry);
      else open.delete(streamId);
      const wasFlowing = isFlowing.peek();
      isFlowing.value = [...open.values()].some((other) => !isFinished(other.message.peek()));
      if (!isFlowing.peek()) silence.stop();
      // Pieces come by the hundred each second, too often to set a timer for each.
      else if (!wasFlowing || Math.abs(Date.now() - heardAt) > 100) {
        heardAt = Date.now();
        silence.start(SILENCE_LIMIT, () => settle(true));
      }
    },
    interrupt: () => settle(true),
    stopAll() {
      settle(false);
      for (const streamId of open.keys()) stopped.add(streamId);
      open.clear();
    },
  };
}
