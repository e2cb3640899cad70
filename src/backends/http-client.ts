import { ChatError } from '../model/errors';
import { Status } from '../model/events';
import { asNumber, asRecord, asText, parseJson } from '../model/json';
import { createTimer } from '../model/teardown';
import { safeUrl } from '../model/url';
import type { BackendHost } from './backend';

type HeaderMap = Record<string, string>;

/** What every back end that speaks HTTP takes. */
export interface HttpOptions {
  url: string;
  /** Added to each request. A function is called for each, and once more, with `refresh`, after a 401. */
  headers?: HeaderMap | ((request: { refresh: boolean }) => HeaderMap | Promise<HeaderMap>);
  /** @default 'same-origin' */
  credentials?: RequestCredentials;
}

export interface HttpRequest {
  /** @default 'POST' */
  method?: string;
  /** Sent as JSON. */
  body?: unknown;
  headers?: HeaderMap;
  /** Stops this request alone. */
  signal?: AbortSignal;
}

/** An answer outside 200 to 299. */
export class HttpError extends ChatError {
  constructor(
    readonly status: number,
    /** What the server gave as the reason. */
    readonly reason: string,
  ) {
    super(
      status === 401 || status === 403 ? 'AuthRejected' : 'ServerError',
      `The server answered ${status}. ${reason}`,
    );
  }
}

/** One connection's requests. */
export interface HttpClient {
  /** Aborted by `close`. */
  readonly signal: AbortSignal;
  request(url: string, request: HttpRequest): Promise<Response>;
  /** Resolves after that long, or rejects when the client closes. */
  wait(milliseconds: number): Promise<void>;
  close(): void;
}

const ANSWER_TIMEOUT = 60_000;
const MOST_BACK_OFFS = 3;
const LONGEST_BACK_OFF = 30_000;

/** HTTP has no connection to lose, so the link counts as down while the browser is offline. */
export function openHttpClient(options: HttpOptions, host: BackendHost): HttpClient {
  if (!safeUrl(options.url, 'frame'))
    throw new ChatError('SettingInvalid', '"backend.url" must be an http or https address.');
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const isOffline = (): boolean => (globalThis.navigator as Navigator | undefined)?.onLine === false;

  if ('addEventListener' in globalThis) {
    addEventListener('offline', () => host.setStatus(Status.connecting), { signal });
    addEventListener('online', () => host.setStatus(Status.open), { signal });
  }

  function wait(milliseconds: number): Promise<void> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const timer = createTimer();
      const abort = (): void => {
        timer.stop();
        reject(signal.reason as Error);
      };
      signal.addEventListener('abort', abort);
      timer.start(milliseconds, () => {
        signal.removeEventListener('abort', abort);
        resolve();
      });
    });
  }

  async function fetchOnce(url: string, request: HttpRequest, refresh: boolean): Promise<Response> {
    const pageHeaders =
      typeof options.headers === 'function' ? await options.headers({ refresh }) : options.headers;
    const headers = new Headers({ 'Content-Type': 'application/json', ...request.headers });
    for (const [name, value] of Object.entries(pageHeaders ?? {})) headers.set(name, value);
    const timeout = new AbortController();
    const timer = createTimer();
    timer.start(ANSWER_TIMEOUT, () => timeout.abort());
    try {
      return await fetch(url, {
        method: request.method ?? 'POST',
        headers,
        body: JSON.stringify(request.body),
        credentials: options.credentials,
        signal: AbortSignal.any([signal, timeout.signal, request.signal ?? signal]),
      });
    } catch {
      throw new ChatError(
        'NetworkFailure',
        'No answer came. Check "backend.url", and that the server allows this origin.',
      );
    } finally {
      timer.stop();
    }
  }

  async function request(url: string, details: HttpRequest): Promise<Response> {
    let mayRefresh = typeof options.headers === 'function';
    let refresh = false;
    let backOffs = 0;
    for (;;) {
      if (isOffline() || signal.aborted) {
        host.setStatus(Status.connecting);
        throw new ChatError('ConnectionNone', 'The browser is offline.');
      }
      const response = await fetchOnce(url, details, refresh);
      if (response.ok) return response;
      const text = await response.text().catch(() => '');
      refresh = response.status === 401 && mayRefresh;
      if (refresh) mayRefresh = false;
      else if (response.status === 429 && backOffs < MOST_BACK_OFFS) {
        const seconds =
          asNumber(response.headers.get('Retry-After')) ?? 2 ** backOffs * (0.5 + Math.random() / 2);
        backOffs++;
        await wait(Math.min(seconds * 1000, LONGEST_BACK_OFF));
      } else
        throw new HttpError(response.status, (asText(asRecord(parseJson(text)).error) ?? text).slice(0, 200));
    }
  }

  return { signal, request, wait, close: () => lifetime.abort() };
}

/** The body of an answer that must be JSON. */
export async function readJson(response: Response): Promise<unknown> {
  const value = parseJson(await response.text());
  if (value === undefined)
    throw new ChatError('ServerError', 'The answer was not JSON. Check "backend.url".');
  return value;
}
