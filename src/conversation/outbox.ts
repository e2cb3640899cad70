import type { ReadonlySignal } from '@preact/signals-core';
import { isControlPayload } from '../model/control-payloads';
import { ChatError } from '../model/errors';
import { randomDigits, randomId } from '../model/ids';
import { asRecord } from '../model/json';
import { LIMITS } from '../model/limits';
import type { Message, OutgoingMessage } from '../model/message';
import type { Connection } from './connection';
import type { Entry } from './entry';
import type { Environment } from './environment';
import { toOutgoing, type Sendable } from './outgoing';
import type { Queue } from './queue';
import type { Transcript } from './transcript';
import type { Turn } from './turn';

export interface SendOptions {
  /** No bubble is drawn. */
  hidden?: boolean;
  /** No event is raised. */
  silent?: boolean;
  /** The entry in which the visitor gave this hidden answer. A delay or failure is shown there. */
  about?: Entry;
  /** The entry that turns into this message's bubble, as an upload's does. */
  into?: Entry;
  /** It goes ahead of the messages that wait, as the opening ones must. */
  first?: boolean;
  /** It is never stored, even while it waits. */
  secret?: boolean;
  /** It is sent as given: no user id is added, and the delegates are not asked. */
  verbatim?: boolean;
}

export interface Outbox {
  readonly failure: Queue['failure'];
  /**
   * Resolves with the message once it is sent or waiting, or with `undefined` when a delegate dropped it.
   * Rejects with a `ChatError`, and shows nothing, when it is refused.
   */
  send(message: Sendable, options?: SendOptions): Promise<OutgoingMessage | undefined>;
}

interface Parts {
  connection: Connection;
  queue: Queue;
  transcript: Transcript;
  turn: Turn;
  userId: ReadonlySignal<string>;
  /** Called before each message, while it can still connect for it. */
  wake(): void;
}

/** These expect no reply, and Oracle's SDK raises no event for them. */
const BACKGROUND_TYPES = ['status', 'inboundEvent', 'updateApplicationContextCommand'];

export function createOutbox({ settings, delegates, emit }: Environment, parts: Parts): Outbox {
  const { connection, queue, transcript, turn, userId } = parts;

  function compose(given: Sendable, verbatim?: boolean): OutgoingMessage | undefined {
    let message = toOutgoing(given);
    if (message.messagePayload && !verbatim) {
      const delegate = message.messagePayload.type === 'postback' ? 'beforePostbackSend' : 'beforeSend';
      const changed = delegates.filter(delegate, { ...message, userId: userId.peek() });
      if (!changed) return undefined;
      message = { ...toOutgoing(changed), userId: userId.peek() };
      if (settings.enableCancelResponse) message.requestId = `wsreq/${Date.now()}/${randomDigits()}`;
    }
    return connection.backend.peek()?.prepare?.(message) ?? message;
  }

  function draw(message: Message, { into, secret }: SendOptions): Entry {
    // The visitor's side is told by the lack of a source.
    const shown = { ...message, source: undefined, isTransient: secret };
    const entry = into ?? transcript.add(shown);
    if (into) transcript.revise(into, shown);
    connection.tellTabs({ kind: 'said', id: entry.id, message: shown });
    return entry;
  }

  async function send(given: Sendable, options: SendOptions = {}): Promise<OutgoingMessage | undefined> {
    parts.wake();
    if (connection.isWanted() && !connection.link()) {
      // The page may change its object during the wait.
      given = toOutgoing(given);
      void connection.connect();
      // The message needs the back end's word on the user and on itself. It waits even if that cannot be had.
      await connection.identify().catch(() => undefined);
    }
    if (!connection.isWanted())
      throw new ChatError('ConnectionNone', 'There is no connection. Call connect() first.');
    if (queue.length() >= LIMITS.outboxLength) {
      throw new ChatError(
        'OutboxFull',
        'Too many messages are waiting. Send more once the connection is back.',
      );
    }
    const message = compose(given, options.verbatim);
    if (!message) return undefined;

    const payload = message.messagePayload;
    const isBackground = BACKGROUND_TYPES.includes(payload?.type ?? '');
    const isTurn = payload && !isBackground;
    const isHidden = options.hidden || asRecord(asRecord(payload).postback)['system.replaceMessage'];
    const isDrawn = payload && !isHidden && !isControlPayload(payload);
    let isAnnounced = Boolean(options.silent) || isBackground;
    if (isTurn) transcript.markAnswered();
    queue.add({
      id: randomId(),
      message,
      entry: isDrawn ? draw(message as Message, options) : options.about,
      isSecret: options.secret,
      isSilent: options.silent,
      isFirst: options.first,
      onLeave() {
        if (message.userId) message.userId = userId.peek();
        if (isTurn) turn.begin(message.requestId);
        if (isAnnounced) return;
        isAnnounced = true;
        emit('message:sent', message);
        emit('message', message);
      },
      onFailure: turn.fail,
    });
    return message;
  }

  return { failure: queue.failure, send };
}
