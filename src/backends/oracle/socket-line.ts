import { ChatError } from '../../model/errors';
import { asRecord, parseJson, type JsonObject } from '../../model/json';
import { createTimer } from '../../model/teardown';
import { notConnected } from '../../net/reconnect';
import { openSocket } from '../../net/socket';
import { onAbort } from '../../net/timing';
import { PING, type ChatLine, type LineOptions } from './line';

const HEARTBEAT = 30_000;
const PONG_TIMEOUT = 10_000;
const LIFETIME = 50 * 60_000;
const AUTH_WINDOW = 10_000;
/** Close codes that tell of the network or of a restart, and so not of the token. */
const OUTAGE_CODES = [1001, 1006, 1011, 1012, 1013, 1014];

export async function openSocketLine(
  { server, life, onFrame }: LineOptions,
  channel = 'websdk',
): Promise<ChatLine> {
  const { url, jwt } = await server.access('ws', `/chat/v1/chats/sockets/${encodeURIComponent(channel)}`);
  const socket = await openSocket(url, life.signal);
  const heartbeat = createTimer();
  const deadline = createTimer();
  /** One for each ping. Frames keep their order, so its pong proves that all before it arrived. */
  const receipts: ((hasArrived: boolean) => void)[] = [];
  // The server never acknowledges a token: it refuses one by closing before it has said anything.
  let refusableUntil = jwt ? Date.now() + AUTH_WINDOW : 0;

  function post(frame: JsonObject): void {
    if (socket.readyState === socket.OPEN) socket.send(JSON.stringify(frame));
  }

  function watch(): void {
    if (receipts.length) deadline.start(PONG_TIMEOUT, () => life.abort());
    else deadline.stop();
  }

  function ping(): Promise<boolean> {
    return new Promise((resolve) => {
      post(PING);
      if (receipts.push(resolve) === 1) watch();
      heartbeat.start(HEARTBEAT, ping);
    });
  }

  socket.onmessage = ({ data }) => {
    const frame = asRecord(parseJson(data));
    refusableUntil = 0;
    if (asRecord(frame.state).type === 'pong') receipts.shift()?.(true);
    // Any frame is a sign of life: a pong may be queued behind a long answer.
    watch();
    onFrame(frame);
  };
  socket.onclose = ({ code }) => {
    const isRefusal = Date.now() < refusableUntil && !OUTAGE_CODES.includes(code);
    life.abort(
      isRefusal ? server.rejection() : new ChatError('NetworkFailure', `The socket closed (${code}).`),
    );
  };
  if (jwt) post({ state: { token: jwt, tokenType: 'jwt', type: 'auth' } });
  heartbeat.start(HEARTBEAT, ping);
  onAbort(life.signal, () => {
    heartbeat.stop();
    deadline.stop();
    for (const settle of receipts.splice(0)) settle(false);
  });

  return {
    lifetime: LIFETIME,
    check: async () => void (await ping()),
    post,
    async send(frame) {
      if (socket.readyState !== socket.OPEN) throw notConnected();
      post(frame);
      if (!(await ping()))
        throw new ChatError('DeliveryUnknown', 'The link was lost before the server confirmed.');
    },
  };
}
