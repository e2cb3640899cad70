import { signal, type ReadonlySignal } from '@preact/signals-core';
import { Status } from '../model/events';
import type { Message } from '../model/message';
import { createTimer } from '../model/teardown';
import type { Connection } from './connection';
import type { Environment } from './environment';
import type { Presence } from './presence';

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

  function finish(): void {
    timer.stop();
    count++;
    isOver.value = true;
    connection.tellTabs({ kind: 'ended' });
    presence.markAllRead();
    presence.close();
    void connection.disconnect();
    parts.reset();
    emit('click:erase');
    emit('chatend');
  }

  teardown.add(timer.stop);
  teardown.add(
    connection.status.subscribe((status) => {
      if (status === Status.connecting) isOver.value = false;
    }),
  );

  return {
    isOver,
    async end() {
      const request: Message = { messagePayload: { type: 'closeSession' }, userId: parts.userId() };
      const approved = await delegates.beforeEnd(request);
      if (!approved) return;
      const countBefore = count;
      const link = connection.link();
      if (link) {
        const message = connection.backend.peek()?.prepare?.(approved) ?? approved;
        emit('message:sent', message);
        emit('message', message);
        await Promise.race([
          Promise.allSettled([(async () => link.end?.(message))()]),
          new Promise<void>((resolve) => timer.start(ANSWER_TIMEOUT, resolve)),
        ]);
      }
      // The server's `sessionClosed` may have finished it already.
      if (count === countBefore) finish();
    },
    finish,
    revive() {
      if (isOver.peek() && !settings.enableHeadless) void connection.connect();
    },
  };
}
