import { isControlPayload, type ControlPayload } from '../model/control-payloads';
import { asBoolean, asChoice, asRecord, asText, type JsonObject } from '../model/json';
import { LIMITS } from '../model/limits';
import type { Message, OutgoingMessage } from '../model/message';
import type { Payload } from '../model/payloads';
import { extensionsOf, readMessage } from '../model/read-message';
import { entryId, type Entry, type Unconfirmed } from './entry';
import type { Environment } from './environment';
import { readMessageList } from './history/records';
import type { People } from './people';
import type { Presence } from './presence';
import { isFinished, isStream, type Streams } from './streams';
import type { Origin, Transcript } from './transcript';
import type { Turn } from './turn';

/** Everything that a bot or an agent says comes through here. */
export interface Inbox {
  receive(message: unknown, origin: Origin): void;
  /** Changes or removes the message with this `msgId` or `streamId`, and gives its entry if it stays. */
  revise(id: string, change: (payload: Payload) => Payload | undefined): Entry | undefined;
  /** Shows a server's own history. */
  replay(messages: Message[], replaces?: boolean): void;
  /** Notes ids that are in the transcript already, so that they are not drawn again. */
  remember(entries: readonly Entry[]): void;
  forget(): void;
}

interface Parts {
  transcript: Transcript;
  streams: Streams;
  turn: Turn;
  people: People;
  presence: Presence;
  onSessionClosed(): void;
}

const APPLICATION_ACTIONS = ['navigate', 'query', 'updateFields', 'custom'] as const;

function hasId({ msgId, messagePayload }: Message, id: string): boolean {
  return msgId === id || (messagePayload.type === 'textStream' && messagePayload.streamId === id);
}

export function createInbox({ delegates, emit }: Environment, parts: Parts): Inbox {
  const { transcript, streams, turn, people, presence } = parts;
  const seenIds = new Set<string | undefined>();
  const rate = { second: 0, count: 0 };

  function isRepeat({ msgId }: Message): boolean {
    const id = asText(msgId);
    if (!id) return false;
    return seenIds.has(id) || !seenIds.add(id);
  }

  /** Past the limit, one refusal stands for the rest of that second. */
  function withinRate(message: Message): Message | undefined {
    const second = Math.floor(Date.now() / 1000);
    if (second !== rate.second) Object.assign(rate, { second, count: 0 });
    const excess = isStream(message) ? 0 : ++rate.count - LIMITS.messagesPerSecond;
    if (excess > 1) return undefined;
    return excess === 1
      ? { source: 'BOT', messagePayload: { type: 'unsupported', reason: 'tooFast' } }
      : message;
  }

  function announce(message: Message): void {
    emit('message:received', message);
    emit('message', message);
  }

  function beforeDisplay(message: Message): Message | undefined {
    const changed = delegates.filter('beforeDisplay', message);
    if (changed === message) return message;
    return changed && { ...readMessage(changed), source: message.source };
  }

  function add(message: Message, origin: Origin): Entry {
    const entry = transcript.add(message, origin, people.noteSpeaker(message));
    if (message.messagePayload.type !== 'raw') presence.noteArrival();
    return entry;
  }

  function draw(message: Message, origin: Origin): void {
    const entries = transcript.entries.peek();
    const replaces = asBoolean(extensionsOf(message.messagePayload).replaceMessage);
    const replaced = replaces ? entries.findLast(({ side }) => side === 'bot') : undefined;
    if (replaced && replaced === entries.at(-1)) {
      // In its place, so that a form that is being filled in keeps its focus.
      transcript.revise(replaced, message, origin);
      transcript.reopen([replaced]);
      return;
    }
    if (replaced) transcript.remove(replaced);
    add(message, origin);
  }

  function obey(payload: ControlPayload, message: Message): void {
    if (payload.type === 'status') {
      if (message.source === 'AGENT') people.noteSpeaker(message);
      if (asChoice(payload.status, ['RESPONDING'])) turn.showTyping();
      else turn.finish();
    } else if (payload.type === 'command' && payload.command === 'noReply') return turn.finish();
    else if (message.endOfTurn !== undefined) turn.noteReply(asBoolean(message.endOfTurn) === false);
    announce(message);
    if (payload.type === 'outboundEvent') emit('bot:event', payload);
    if (payload.type === 'sessionClosed') parts.onSessionClosed();
    if (payload.type === 'executeApplicationActionCommand') {
      // Skills built with Oracle's Node library say `action`.
      const named = payload.actionType ?? (payload as unknown as JsonObject).action;
      emit(asChoice(named, APPLICATION_ACTIONS) ?? 'custom', payload);
    }
  }

  function receiveChunk(chunk: Message, origin: Origin): void {
    const gathered = streams.gather(chunk);
    if (!gathered) return;
    const isLast = isFinished(gathered);
    // While the answer grows, it is its own sign of life.
    turn.noteReply(isLast && asBoolean(chunk.endOfTurn) === false);
    const shown = isLast ? beforeDisplay(gathered) : gathered;
    streams.show((chunk.messagePayload as { streamId?: unknown }).streamId, shown, origin, (first) =>
      add(first, origin),
    );
    if (shown) announce(shown === gathered ? chunk : shown);
  }

  /** What the visitor said stays, with its mark, unless the server's history shows that it arrived. */
  function dropRestored(replayed: Message[]): void {
    const textOf = ({ messagePayload }: OutgoingMessage): unknown => asRecord(messagePayload).text;
    const lastSaid = replayed.findLast(({ source }) => !source);
    const hasArrived = ({ hasLeft, message }: Unconfirmed): boolean =>
      hasLeft && textOf(message) === textOf(lastSaid ?? {});
    const dropped = transcript.entries
      .peek()
      .filter(({ isRestored, unconfirmed }) => isRestored && (!unconfirmed || hasArrived(unconfirmed)));
    transcript.remove(...dropped);
    for (const entry of dropped) seenIds.delete(asText(entry.message.peek().msgId));
  }

  return {
    receive(value, origin) {
      const read = readMessage(value);
      const message = withinRate({ ...read, source: asChoice(read.source, ['AGENT']) ?? 'BOT' });
      if (!message || isRepeat(message) || turn.isStopped(message.requestId)) return;
      if (isStream(message)) return receiveChunk(message, origin);
      if (isControlPayload(message.messagePayload)) return obey(message.messagePayload, message);
      turn.noteReply(asBoolean(message.endOfTurn) === false);
      const shown = beforeDisplay(message);
      if (!shown) return;
      if (!isControlPayload(shown.messagePayload)) draw(shown, origin);
      announce(shown);
    },
    revise(id, change) {
      const entry = transcript.entries.peek().findLast((other) => hasId(other.message.peek(), id));
      if (!entry) return undefined;
      const message = entry.message.peek();
      const messagePayload = change(message.messagePayload as Payload);
      if (messagePayload) transcript.revise(entry, readMessage({ ...message, messagePayload }));
      else transcript.remove(entry);
      return messagePayload && entry;
    },
    replay(messages, replaces) {
      if (replaces) dropRestored(messages);
      const records = readMessageList(messages).flatMap((record) => {
        const message =
          !isRepeat(record.message) &&
          (record.message.source ? beforeDisplay(record.message) : record.message);
        return message ? [{ ...record, id: entryId(record.date * 1000), message }] : [];
      });
      const entries = transcript.restore(records);
      if (entries.at(-1) === transcript.entries.peek().at(-1)) transcript.reopenLastTurn();
    },
    remember(entries) {
      for (const entry of entries) seenIds.add(asText(entry.message.peek().msgId));
    },
    forget: () => seenIds.clear(),
  };
}
