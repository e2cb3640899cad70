import { computed, signal, type ReadonlySignal } from '@preact/signals-core';
import { CORE_TEXTS } from '../i18n/english/core';
import { createTimer } from '../model/teardown';
import type { Connection } from './connection';
import type { Environment } from './environment';
import type { Streams } from './streams';

/** The wait for the other side. */
export interface Turn {
  readonly isTyping: ReadonlySignal<boolean>;
  /** An answer is on its way, and can be stopped. */
  readonly canStop: ReadonlySignal<boolean>;
  /** The visitor has said something, and a reply is due. */
  begin(requestId?: unknown): void;
  /** Shows the typing indicator, or gives it more time. */
  showTyping(): void;
  /** Something came. `hasMore` says that the reply goes on. */
  noteReply(hasMore: boolean): void;
  finish(): void;
  /** No more will come, though the answer is not whole. */
  fail(): void;
  stop(): void;
  isStopped(requestId: unknown): boolean;
}

interface Parts {
  connection: Connection;
  streams: Streams;
  /** Shows a line in the bot's name. */
  say(text: string): void;
}

export function createTurn(
  { settings, texts, teardown }: Environment,
  { connection, streams, say }: Parts,
): Turn {
  const t = texts.using(CORE_TEXTS);
  const isTyping = signal(false);
  const timeout = createTimer();
  const filler = createTimer();
  const stopped = new Set<unknown>();
  let lastRequestId: unknown;
  let isFilling = false;
  let hasHeardBot = false;

  function finish(): void {
    isTyping.value = isFilling = false;
    timeout.stop();
    filler.stop();
  }

  function showTyping(): void {
    isTyping.value = true;
    timeout.start(settings.typingIndicatorTimeout * 1000, () => {
      if (isFilling) say(t('defaultSorryMessage'));
      finish();
    });
  }

  function fill(): void {
    const seconds = hasHeardBot ? settings.defaultWaitMessageInterval : settings.defaultGreetingTimeout;
    filler.start(seconds * 1000, () => {
      say(t(hasHeardBot ? 'defaultWaitMessage' : 'defaultGreetingMessage'));
      hasHeardBot = true;
      fill();
    });
  }

  teardown.add(finish);

  return {
    isTyping,
    canStop: computed(
      () =>
        (isTyping.value || streams.isFlowing.value) &&
        (settings.enableCancelResponse || Boolean(connection.backend.value?.stop)),
    ),
    begin(requestId) {
      lastRequestId = requestId;
      showTyping();
      isFilling = settings.enableDefaultClientResponse;
      if (isFilling) fill();
    },
    showTyping,
    noteReply(hasMore) {
      hasHeardBot = true;
      if (!hasMore) return finish();
      isFilling = false;
      filler.stop();
      showTyping();
    },
    finish,
    fail() {
      finish();
      streams.interrupt();
    },
    stop() {
      if (lastRequestId) stopped.add(lastRequestId);
      connection.backend.peek()?.stop?.();
      streams.stopAll();
      finish();
    },
    isStopped: (requestId) => stopped.has(requestId),
  };
}
