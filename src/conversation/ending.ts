import { signal, type ReadonlySignal } from '@preact/signals-core';
import { Status } from '../model/events';
import type { Message, OutgoingMessage } from '../model/message';
import { createTimer } from '../model/teardown';
import type { Connection } from './connection';
import type { Environment } from './environment';
import type { Presence } from './presence';
import type { Link } from './tabs/relay';

/** How long the server's answer is waited for. The visitor's wish to end does not depend on it. */
const ANSWER_TIMEOUT = 5000;

export interface Ending {
  /** From the end of a conversation until the next connection. */
  readonly isOver: ReadonlySignal<boolean>;
  /** Asks the delegate, tells the server, then finishes. */
  end(): Promise<void>;
  /** Closes the chat, disconnects and erases. Opening the chat again starts a new conversation. */
  finish(): void;
  /** Connects again, if the last conversation was ended. */
  revive(): void;
}

interface Parts {
  connection: Connection;
  presence: Presence;
  userId(): string;
  /** Forgets the conversation, on screen and in storage. */
  reset(): void;
}

export function createEnding({ settings, delegates, emit, teardown }: Environment, parts: Parts): Ending {
  const { connection, presence } = parts;
  const timer = createTimer();
  const isOver = signal(false);
  let count = 0;
  /** Set while the server's answer is awaited. */
  let finished: Promise<void> | undefined;
  let onFinish: (() => void) | undefined;

  function finish(): void {
    timer.stop();
    count++;
    finished = undefined;
    onFinish?.();
    isOver.value = true;
    connection.tellTabs({ kind: 'ended' });
    presence.markAllRead();
    presence.close();
    void connection.disconnect();
    parts.reset();
    emit('click:erase');
    emit('chatend');
  }

  /** Tells the server, and finishes on its answer or without one. */
  function tell(link: Link, request: OutgoingMessage): void {
    const countBefore = count;
    const message = connection.backend.peek()?.prepare?.(request) ?? request;
    timer.start(ANSWER_TIMEOUT, finish);
    emit('message:sent', message);
    emit('message', message);
    // The server's `sessionClosed` may have finished it already.
    void Promise.allSettled([(async () => link.end?.(message))()]).then(
      () => count === countBefore && finish(),
    );
  }

  teardown.add(() => finished && finish());
  teardown.add(
    connection.status.subscribe((status) => {
      if (status === Status.connecting) isOver.value = false;
      // The page has moved on, perhaps to another user, whose conversation a late finish would erase.
      if (status === Status.closing && finished) finish();
    }),
  );

  return {
    isOver,
    async end() {
      const countBefore = count;
      const request: Message = { messagePayload: { type: 'closeSession' }, userId: parts.userId() };
      // Without a delegate it leaves in this tick, as a page that signs out may disconnect in its next line.
      const approved = delegates.has('beforeEndConversation') ? await delegates.beforeEnd(request) : request;
      if (!approved || count !== countBefore || request.userId !== parts.userId()) return;
      const link = connection.link();
      if (!link) return finish();
      if (!finished) {
        finished = new Promise((resolve) => (onFinish = resolve));
        tell(link, approved);
      }
      await finished;
    },
    finish,
    revive() {
      if (isOver.peek() && !settings.enableHeadless) void connection.connect();
    },
  };
}
