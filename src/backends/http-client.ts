import { ChatError } from '../model/errors';
import { Status } from '../model/events';
import { asNumber, asRecord, asText, parseJson } from '../model/json';
import { createTimer } from '../model/teardown';
import { safeUrl } from '../model/url';
import { readBody } from '../net/read-body';
import { pause } from '../net/timing';
import { unlessAborted } from '../net/unless-aborted';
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
    readonly body: string,
  ) {
    // The rest of a body may quote the request, which must not reach the console.
    const { error, message } = asRecord(parseJson(body));
    const reason = asText(error) ?? asText(message) ?? '';
    super(
      status === 401 || status === 403 ? 'AuthRejected' : 'ServerError',
      `The server answered ${status}. ${reason.slice(0, 200)}`.trim(),
    );
  }
}

/** One connection's requests. */
export interface HttpClient {
  /** Aborted by `close`. */
  readonly signal: AbortSignal;
  request(url: string, request: HttpRequest): Promise<Response>;
  close(): void;
}

const ANSWER_TIMEOUT = 60_000;
const MOST_BACK_OFFS = 3;
const LONGEST_BACK_OFF = 30_000;

/** `Retry-After` holds seconds or a date. */
function backOffTime({ headers }: Response, count: number): number {
  const asked = headers.get('Retry-After') ?? '';
  const seconds = asNumber(asked) ?? asNumber((Date.parse(asked) - Date.now()) / 1000);
  return Math.min((seconds ?? 2 ** count * (0.5 + Math.random() / 2)) * 1000, LONGEST_BACK_OFF);
}

async function readText(response: Response): Promise<string> {
  let text = '';
  await readBody(response, ANSWER_TIMEOUT, (piece) => (text += piece));
  return text;
}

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

  async function headersOf(request: HttpRequest, refresh: boolean): Promise<Headers> {
    const headers = new Headers({ 'Content-Type': 'application/json', ...request.headers });
    try {
      const given =
        typeof options.headers === 'function' ? await options.headers({ refresh }) : options.headers;
      // Spreading a `Headers`, which `fetch` would take, gives nothing.
      new Headers(given ?? {}).forEach((value, name) => headers.set(name, value));
    } catch {
      // The browser's own message may quote a token.
      throw new ChatError('AuthNoToken', '"backend.headers" failed. It must give valid names and values.');
    }
    return headers;
  }

  /** The time limit and `stop` hold for the page's `headers` function too. */
  async function fetchOnce(
    url: string,
    request: HttpRequest,
    refresh: boolean,
    stop: AbortSignal,
  ): Promise<Response> {
    const timeout = new AbortController();
    const timer = createTimer();
    const limited = AbortSignal.any([stop, timeout.signal]);
    const body = JSON.stringify(request.body);
    timer.start(ANSWER_TIMEOUT, () => timeout.abort());
    let hasLeft = false;
    try {
      limited.throwIfAborted();
      const headers = await unlessAborted(headersOf(request, refresh), limited);
      hasLeft = true;
      return await fetch(url, {
        method: request.method ?? 'POST',
        headers,
        body,
        credentials: options.credentials,
        signal: limited,
      });
    } catch (error) {
      if (error instanceof ChatError) throw error;
      if (hasLeft && limited.aborted)
        throw new ChatError('DeliveryUnknown', 'The request was stopped, or timed out, before its answer.');
      throw new ChatError(
        'NetworkFailure',
        'No answer came. Check "backend.url", and that the server allows this origin.',
      );
    } finally {
      timer.stop();
    }
  }

  async function request(url: string, details: HttpRequest): Promise<Response> {
    const stop = AbortSignal.any([signal, details.signal ?? signal]);
    let mayRefresh = typeof options.headers === 'function';
    let refresh = false;
    let backOffs = 0;
    for (;;) {
      if (isOffline() || signal.aborted) {
        host.setStatus(Status.connecting);
        throw new ChatError('ConnectionNone', 'The browser is offline.');
      }
      const response = await fetchOnce(url, details, refresh, stop);
      if (response.ok) return response;
      const text = await readText(response).catch(() => '');
      refresh = response.status === 401 && mayRefresh;
      if (refresh) mayRefresh = false;
      else if (response.status === 429 && backOffs < MOST_BACK_OFFS)
        await pause(backOffTime(response, backOffs++), stop);
      else throw new HttpError(response.status, text);
    }
  }

  return { signal, request, close: () => lifetime.abort() };
}

/** The body of an answer that must be JSON. */
export async function readJson(response: Response): Promise<unknown> {
  const value = parseJson(await readText(response));
  if (value === undefined)
    throw new ChatError('ServerError', 'The answer was not JSON. Check "backend.url".');
  return value;
}
