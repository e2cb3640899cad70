import { onAbort } from './timing';

export interface Answer {
  ok: boolean;
  status: number;
  body: string;
}

/** Fetches a whole answer. Rejects on a network error, on `signal`, and after `timeout` milliseconds. */
export async function request(
  url: string,
  init: RequestInit & { signal: AbortSignal },
  timeout: number,
): Promise<Answer> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  const timer = setTimeout(abort, timeout);
  const callOff = onAbort(init.signal, abort);
  try {
    const response = await fetch(url, { ...init, signal: controller.signal });
    return { ok: response.ok, status: response.status, body: await response.text() };
  } finally {
    clearTimeout(timer);
    callOff();
  }
}
