/** Collects what must be undone, so that ending is one call. It can be filled and run again. */
export interface Teardown {
  add(undo: () => void): void;
  /** Adds a listener and records its removal. */
  listen<E extends Event>(
    target: EventTarget,
    type: string,
    listener: (event: E) => void,
    options?: AddEventListenerOptions,
  ): void;
  run(): void;
}

export function createTeardown(): Teardown {
  const steps: (() => void)[] = [];
  return {
    add: (undo) => void steps.push(undo),
    listen(target, type, listener, options) {
      target.addEventListener(type, listener as EventListener, options);
      steps.push(() => target.removeEventListener(type, listener as EventListener, options));
    },
    run() {
      for (const undo of steps.splice(0).reverse()) undo();
    },
  };
}

/** One pending call at most: starting it again replaces the one before. */
export interface Timer {
  start(milliseconds: number, action: () => void): void;
  stop(): void;
}

const LONGEST_DELAY = 2 ** 31 - 1;

export function createTimer(): Timer {
  let handle: ReturnType<typeof setTimeout> | undefined;

  function stop(): void {
    if (handle !== undefined) clearTimeout(handle);
    handle = undefined;
  }

  return {
    start(milliseconds, action) {
      stop();
      // Browsers run a longer delay at once.
      handle = setTimeout(action, Math.min(milliseconds, LONGEST_DELAY));
    },
    stop,
  };
}
