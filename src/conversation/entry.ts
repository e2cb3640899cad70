import { signal, type Signal } from '@preact/signals-core';
import type { ChatError } from '../model/errors';
import { randomId } from '../model/ids';
import type { AgentDetails, Message, OutgoingMessage } from '../model/message';

/** Why something of the visitor's has not arrived yet. */
export type Delivery =
  /** The link is down; it goes out by itself when the link returns. */
  | { state: 'waiting' }
  | { state: 'uploading'; /** From 0 to 1. */ progress: number; cancel(): void }
  /** The code `DeliveryUnknown` means that it may have arrived. Where trying again cannot help, there is no `retry`. */
  | { state: 'failed'; error: ChatError; retry?(): void };

/** A message that the server has not confirmed, kept so that a reload loses nothing. */
export interface Unconfirmed {
  /** The same in every tab that restores it. */
  id: string;
  message: OutgoingMessage;
  /** Once it has left, only the visitor may send it again. */
  hasLeft: boolean;
}

/** An entry as it is stored, and as it travels between tabs. */
export interface EntryRecord {
  /** Unique, and in the order of the conversation when sorted as text. */
  id: string;
  /** Epoch milliseconds. */
  date: number;
  message: Message;
  /** The live agent who wrote it. */
  agent?: AgentDetails;
  unconfirmed?: Unconfirmed;
}

/** One place in the transcript. What can change is a signal, so a change redraws this entry alone. */
export interface Entry extends Readonly<Pick<EntryRecord, 'id' | 'date' | 'agent'>> {
  readonly side: 'bot' | 'user';
  /** It comes from an earlier page load. */
  readonly isRestored: boolean;
  /** As pages see it. Pass its payload through `readPayload` before trusting it. */
  readonly message: Signal<Message>;
  /** The visitor has answered since, so `disablePastActions` applies. */
  readonly isPast: Signal<boolean>;
  /** On a bot's entry, this is about the answer that the visitor gave in it, such as a submitted form. */
  readonly delivery: Signal<Delivery | undefined>;
  unconfirmed?: Unconfirmed;
}

export function createEntry({ message, ...record }: EntryRecord, isRestored = false): Entry {
  return {
    ...record,
    side: message.source ? 'bot' : 'user',
    isRestored,
    message: signal(message),
    isPast: signal(isRestored),
    delivery: signal(),
  };
}

export function toRecord({ id, date, agent, message, unconfirmed }: Entry): EntryRecord {
  return { id, date, agent, unconfirmed, message: { ...message.peek(), raw: undefined } };
}

const ORDER_DIGITS = 11;

export function idSuffix(): string {
  return randomId().slice(0, 4);
}

export function entryId(order: number, suffix = idSuffix()): string {
  return Math.max(0, Math.trunc(order)).toString(36).padStart(ORDER_DIGITS, '0') + suffix;
}

export function orderOf(id: string): number {
  return parseInt(id.slice(0, ORDER_DIGITS), 36) || 0;
}
