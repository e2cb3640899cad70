import { effect, signal, type Signal } from '@preact/signals-core';
import { ChatError, toChatError } from '../model/errors';
import { Status } from '../model/events';
import { randomId } from '../model/ids';
import type { OutgoingMessage } from '../model/message';
import type { Connection } from './connection';
import type { Delivery, Entry } from './entry';
import type { Environment } from './environment';
import type { History } from './history/history';
import { sendUnlessTaken } from './tabs/claims';
import type { Transcript } from './transcript';

/** A message on its way. */
export interface Parcel {
  /** New for each attempt that the visitor asks for. */
  id: string;
  message: OutgoingMessage;
  /** Where its fate is shown and kept. */
  entry?: Entry;
  /** It stays in memory. */
  isSecret?: boolean;
  /** Its failure raises no event. */
  isSilent?: boolean;
  /** It goes ahead of the others that wait. */
  isFirst?: boolean;
  /** Called each time it leaves. */
  onLeave?(): void;
  onFailure?(): void;
}

/** The failure of a message that has no place in the transcript, such as the opening one. */
export interface HiddenFailure {
  error: ChatError;
  retry(): void;
}

/** Sends in order and once. What cannot leave waits; what may not have arrived is marked, never sent again unasked. */
export interface Queue {
  readonly failure: Signal<HiddenFailure | undefined>;
  length(): number;
  add(parcel: Parcel): void;
  /** Takes up what an earlier page load left unconfirmed. */
  restore(entries: readonly Entry[]): void;
  clear(): void;
}

export function createQueue(
  { settings, teardown, emit, warn }: Environment,
  connection: Connection,
  transcript: Transcript,
  history: History,
): Queue {
  const failure = signal<HiddenFailure>();
  /** Both those that wait and those that have left, so that one that comes back keeps its place. */
  const parcels = new Map<Parcel, 'waiting' | 'claiming' | 'left'>();
  const isStoreShared = settings.enableLocalConversationHistory && settings.storageType === 'localStorage';
  let isFlushing = false;

  function mark({ id, entry, message, isSecret }: Parcel, delivery?: Delivery, hasLeft?: boolean): void {
    if (!entry) return;
    entry.delivery.value = delivery;
    entry.unconfirmed = hasLeft === undefined || isSecret ? undefined : { id, message, hasLeft };
    transcript.save(entry);
  }

  function markFailed(parcel: Parcel, error: ChatError): void {
    let isRetried = false;
    function retry(): void {
      if (isRetried) return;
      isRetried = true;
      add({ ...parcel, id: randomId() });
      void connection.connect();
    }
    mark(parcel, { state: 'failed', error, retry }, true);
    if (!parcel.entry && parcel.message.messagePayload) failure.value = { error, retry };
  }

  async function transmit(parcel: Parcel): Promise<void> {
    parcels.set(parcel, 'left');
    mark(parcel, undefined, true);
    try {
      const link = connection.link();
      if (!link) throw new ChatError('ConnectionNone', 'The connection is not open.');
      parcel.onLeave?.();
      await (link.sendOnce ? link.sendOnce(parcel.message, parcel.id) : link.send(parcel.message));
      if (parcels.delete(parcel)) mark(parcel);
    } catch (thrown) {
      if (!parcels.has(parcel)) return;
      const error = toChatError(thrown);
      parcel.onFailure?.();
      if (error.code === 'ConnectionNone') {
        parcels.set(parcel, 'waiting');
        return mark(parcel, { state: 'waiting' }, false);
      }
      parcels.delete(parcel);
      markFailed(parcel, error);
      warn(`A message failed. ${error.message}`);
      if (!parcel.isSilent)
        emit('message:failed', { message: parcel.message, code: error.code, reason: error.message });
    }
    if (!connection.backend.peek()?.pipelines) flush();
  }

  /** Whether another tab may have restored it, and no relaying tab would notice the second copy. */
  function isContested({ entry }: Parcel): boolean {
    return isStoreShared && entry?.unconfirmed?.hasLeft === false && !connection.link()?.sendOnce;
  }

  async function claim(parcel: Parcel): Promise<void> {
    parcels.set(parcel, 'claiming');
    await sendUnlessTaken({ history, teardown }, parcel.id, async () => {
      if (!parcels.has(parcel)) return false;
      const transmitted = transmit(parcel);
      flush();
      await transmitted;
      return !parcels.has(parcel);
    });
    if (parcels.get(parcel) !== 'claiming' || !parcel.entry) return;
    // Its fate is for the tab that sent it to show and store.
    parcels.delete(parcel);
    parcel.entry.delivery.value = parcel.entry.unconfirmed = undefined;
    flush();
  }

  function flush(): void {
    // A listener that sends must not overtake the message that it heard of.
    if (isFlushing) return;
    isFlushing = true;
    for (const [parcel, state] of parcels) {
      if (!connection.link()) break;
      if (state === 'waiting') void (isContested(parcel) ? claim : transmit)(parcel);
      if (!connection.backend.peek()?.pipelines || parcels.get(parcel) === 'claiming') break;
    }
    isFlushing = false;
  }

  function add(parcel: Parcel): void {
    failure.value = undefined;
    parcels.set(parcel, 'waiting');
    const overtaken = parcel.isFirst
      ? [...parcels].filter(([other, state]) => !other.isFirst && state === 'waiting')
      : [];
    for (const [other, state] of overtaken) {
      parcels.delete(other);
      parcels.set(other, state);
    }
    // Others that go first may follow in this tick.
    if (overtaken.length) queueMicrotask(flush);
    else flush();
    if (parcels.get(parcel) === 'waiting')
      mark(parcel, connection.link() ? undefined : { state: 'waiting' }, false);
  }

  teardown.add(
    effect(() => {
      if (connection.status.value === Status.open) queueMicrotask(flush);
      else {
        // Not stored again: another tab may have sent it since.
        for (const [{ entry }, state] of parcels)
          if (entry && state === 'waiting') entry.delivery.value = { state };
      }
    }),
  );

  return {
    failure,
    length: () => [...parcels.values()].filter((state) => state === 'waiting').length,
    add,
    restore(entries) {
      for (const entry of entries) {
        if (!entry.unconfirmed) continue;
        const parcel = { entry, id: entry.unconfirmed.id, message: entry.unconfirmed.message };
        if (!entry.unconfirmed.hasLeft) add(parcel);
        else
          markFailed(
            parcel,
            new ChatError('DeliveryUnknown', 'The page closed before the server confirmed.'),
          );
      }
    },
    clear() {
      parcels.clear();
      failure.value = undefined;
    },
  };
}
