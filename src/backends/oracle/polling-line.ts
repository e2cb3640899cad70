import { ChatError, toChatError } from '../../model/errors';
import { asArray, asRecord, parseJson, type JsonObject } from '../../model/json';
import { request, type Answer } from '../../net/http';
import { notConnected } from '../../net/reconnect';
import { pause } from '../../net/timing';
import { PING, type ChatLine, type LineOptions } from './line';

/** After this, a WebSocket is tried again. */
const LIFETIME = 5 * 60_000;
const POST_TIMEOUT = 20_000;
/** A poll that is held longer is taken for dead. */
const POLL_TIMEOUT = 120_000;
/** Polls that bring nothing are at least this far apart. */
const POLL_SPACING = 1000;
const MAX_FAILURES = 5;

export async function openPollingLine({ server, life, onFrame }: LineOptions): Promise<ChatLine> {
  const { signal } = life;
  let posted: Promise<void> = Promise.resolve();
  let isSucceeded: Promise<boolean> | undefined;

  /** Posts the frame, or polls without one. Gives nothing on a network error, and throws when the line is over. */
  async function call(frame?: JsonObject): Promise<Answer | undefined> {
    const access = await server.access('http', '/chat/v1/chats/message').catch((error) => life.abort(error));
    if (!access || signal.aborted) throw notConnected();
    const { url, headers } = access;
    const init: RequestInit = frame
      ? {
          method: 'POST',
          headers: { ...headers, 'Content-Type': 'application/json' },
          body: JSON.stringify(frame),
        }
      : { headers, cache: 'no-store' };
    const answer = await request(url, { ...init, signal }, frame ? POST_TIMEOUT : POLL_TIMEOUT).catch(
      () => undefined,
    );
    if (answer?.status !== 401 && answer?.status !== 403) return answer;
    life.abort(server.rejection());
    throw signal.reason;
  }

  async function poll(): Promise<void> {
    for (let failures = 0; failures < MAX_FAILURES;) {
      if (await isSucceeded) return;
      const started = Date.now();
      const answer = await call();
      const frames = answer?.ok ? asArray(parseJson(answer.body)) : [];
      for (const frame of frames) onFrame(asRecord(parseJson(frame) ?? frame));
      const held = Date.now() - started;
      // A proxy that tires of a held request answers with an error, too.
      failures = answer && (answer.ok || held > POLL_SPACING) ? 0 : failures + 1;
      if (!frames.length && held < POLL_SPACING) await pause(POLL_SPACING - held, signal);
    }
    throw new ChatError('NetworkFailure', 'Long polling keeps failing. Check the network.');
  }

  /** One request at a time, or messages could overtake each other. */
  function send(frame: JsonObject): Promise<void> {
    const sent = posted.then(async () => {
      const answer = await call(frame);
      if (answer?.ok) return;
      if (answer) throw new ChatError('ServerError', `The server answered ${answer.status}.`);
      // Those behind this message wait for the next line instead of failing one by one.
      life.abort(new ChatError('NetworkFailure', 'The server cannot be reached. Check the network.'));
      throw new ChatError('DeliveryUnknown', 'The link was lost before the server confirmed.');
    });
    posted = sent.catch(() => undefined);
    return sent;
  }

  const greeting = await call(PING).catch(() => signal.throwIfAborted());
  if (!greeting?.ok) {
    throw new ChatError(
      'NetworkFailure',
      'Neither a WebSocket nor long polling works. Check "URI" and the network.',
    );
  }
  poll().catch((error: unknown) => life.abort(toChatError(error)));

  return {
    isPolling: true,
    lifetime: LIFETIME,
    giveWayTo: (successor) => void (isSucceeded = successor.then(Boolean, () => false)),
    check: () => posted,
    send,
    post: (frame) => void send(frame).catch(() => undefined),
  };
}
