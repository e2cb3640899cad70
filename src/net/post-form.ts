import type { Answer } from './http';
import { onAbort } from './timing';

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
