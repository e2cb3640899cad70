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

export interface FormOptions {
  headers: Record<string, string>;
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress(fraction: number): void;
}

/** Posts a form. `fetch` cannot report progress. A network error or `signal` gives the status 0. */
export function postForm(url: string, form: FormData, options: FormOptions): Promise<Answer> {
  return new Promise((resolve) => {
    const post = new XMLHttpRequest();
    post.open('POST', url);
    for (const [name, value] of Object.entries(options.headers)) post.setRequestHeader(name, value);
    post.upload.onprogress = ({ loaded, total }) => total && options.onProgress(loaded / total);
    post.onloadend = () => {
      const { status, responseText } = post;
      resolve({ ok: status >= 200 && status < 300, status, body: responseText });
    };
    post.send(form);
    onAbort(options.signal, () => post.abort());
  });
}
