import { onAbort } from './timing';

/** Rejects as soon as `signal` aborts. For the page's own functions, which may never answer. */
export function unlessAborted<T>(work: T | Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const callOff = onAbort(signal, () => reject(signal.reason as Error));
    void Promise.resolve(work).then(resolve, reject).finally(callOff);
  });
}
