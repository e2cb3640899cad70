/** Spreads a delay by a quarter either way, so that the clients of a restarted server do not return as one. */
export function withJitter(milliseconds: number): number {
  return milliseconds * (0.75 + Math.random() / 2);
}

/** Runs `action` when `signal` aborts, or at once if it has. Gives the way to call that off. */
export function onAbort(signal: AbortSignal, action: () => void): () => void {
  if (signal.aborted) action();
  else signal.addEventListener('abort', action);
  return () => signal.removeEventListener('abort', action);
}

/** Resolves after the delay, or as soon as `signal` aborts. */
export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => {
      callOff();
      resolve();
    }, milliseconds);
    const callOff = onAbort(signal, () => {
      clearTimeout(timer);
      resolve();
    });
  });
}
