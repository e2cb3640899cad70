import { ChatError, toChatError } from '../model/errors';
import { Status, type ConnectionStatus } from '../model/events';
import { createTeardown, createTimer } from '../model/teardown';
import { onAbort, pause, withJitter } from './timing';

/** One open way to a server, such as a socket. */
export interface Line {
  /** Milliseconds after which a successor is opened. */
  readonly lifetime: number;
  /** Settles once all that was sent is confirmed, or the line has proved dead. Never rejects. */
  check(): Promise<void>;
}

export interface ReconnectOptions<L extends Line> {
  /**
   * Opens a line, which lasts until `life` aborts. A line that is lost aborts it too: with a `ChatError`
   * to be retried after the interval, or without one to be replaced at once.
   */
  open(life: AbortController, predecessor?: L): Promise<L>;
  /** Milliseconds between attempts, before jitter. */
  interval: number;
  maxAttempts: number;
  /** Whether trying again is pointless. */
  isFinal(error: ChatError): boolean;
  onStatus(status: ConnectionStatus, reason?: ChatError): void;
}

export interface KeptLine<L extends Line> {
  /** Calls `action` with the open line, in the order asked. Rejects with `ConnectionNone` while there is none. */
  use<T>(action: (line: L) => T | Promise<T>): Promise<T>;
  stop(): void;
}

/** How long a line that has a successor may still deliver what was on its way. */
const GRACE = 2000;

export function notConnected(): ChatError {
  return new ChatError('ConnectionNone', 'The connection is not open.');
}

/** Keeps a line open through drops, network changes, sleep and the back-forward cache. */
export function keepConnected<L extends Line>(options: ReconnectOptions<L>): KeptLine<L> {
  const teardown = createTeardown();
  const timer = createTimer();
  const whole = new AbortController();
  let current: { line: L; life: AbortController } | undefined;
  let handover: Promise<void> | undefined;
  let failures = 0;
  let isWaiting = false;

  function stop(): void {
    whole.abort();
    timer.stop();
    teardown.run();
  }

  function retry(reason: unknown, delay = options.interval): void {
    if (whole.signal.aborted) return;
    const error = toChatError(reason);
    if (options.isFinal(error) || ++failures > options.maxAttempts) {
      stop();
      return options.onStatus(Status.closed, error);
    }
    isWaiting = true;
    timer.start(withJitter(delay), dial);
    options.onStatus(Status.connecting);
  }

  async function openLine(): Promise<void> {
    const life = new AbortController();
    const callOff = onAbort(whole.signal, () => life.abort());
    onAbort(life.signal, () => {
      callOff();
      if (current?.life !== life) return;
      current = undefined;
      const reason: unknown = life.signal.reason;
      // A server that allows one client closes the old line when it sees the new one.
      if (!handover) retry(reason, reason instanceof ChatError ? options.interval : 0);
    });
    try {
      const line = await options.open(life, current?.line);
      life.signal.throwIfAborted();
      current = { line, life };
      timer.start(line.lifetime, renew);
    } catch (error) {
      life.abort();
      throw error;
    }
  }

  function dial(): void {
    isWaiting = false;
    timer.stop();
    openLine().then(() => {
      failures = 0;
      if (current) options.onStatus(Status.open);
    }, retry);
  }

  /** The successor opens before the old line closes, and sending waits meanwhile, so nothing falls between. */
  function renew(): void {
    const old = current;
    handover = old?.line
      .check()
      .then(openLine)
      .then(
        () => {
          handover = undefined;
          void pause(GRACE, old.life.signal).then(() => old.life.abort());
          if (!current) retry(notConnected());
        },
        (error: unknown) => {
          handover = undefined;
          if (current) timer.start(old.line.lifetime, renew);
          else retry(error);
        },
      );
  }

  function wake(): void {
    if (isWaiting) {
      failures = 0;
      dial();
    } else if (!handover) void current?.line.check();
  }

  function drop(): void {
    current?.life.abort(new ChatError('NetworkFailure', 'The browser left the network.'));
  }

  if ('document' in globalThis) {
    teardown.listen(window, 'online', wake);
    teardown.listen(window, 'offline', drop);
    // An open socket keeps a page out of the back-forward cache.
    teardown.listen(window, 'pagehide', drop);
    teardown.listen<PageTransitionEvent>(window, 'pageshow', ({ persisted }) => persisted && wake());
    teardown.listen(document, 'visibilitychange', () => document.hidden || wake());
  }
  dial();

  return {
    async use(action) {
      if (handover) await handover;
      if (!current) throw notConnected();
      return action(current.line);
    },
    stop,
  };
}
