import { Socket, type Push } from 'phoenix';
import { ChatError } from '../../model/errors';
import { asRecord, asText, type JsonObject } from '../../model/json';
import { notConnected, type Line } from '../../net/reconnect';
import { onAbort, pause } from '../../net/timing';

/** One socket with one joined channel. */
export interface ChannelLine extends Line {
  /** The server's answer to the join. */
  readonly welcome: JsonObject;
  /** Resolves with the server's reply. Nothing is ever buffered or sent again. */
  push(event: string, payload: JsonObject): Promise<JsonObject>;
}

export interface LineOptions {
  url: string;
  query: Record<string, string>;
  topic: string;
  params: JsonObject;
  onEvent(event: string, payload: JsonObject): void;
}

const REPLY_TIMEOUT = 10_000;

/**
 * Phoenix's constructor adds page listeners that can never be removed, to reconnect by itself. `keepConnected` does
 * that here, so they are kept from being added.
 */
function withoutPageListeners(create: () => Socket): Socket {
  const targets = 'document' in globalThis ? [window, document] : [];
  const own = targets.map((target) => Object.getOwnPropertyDescriptor(target, 'addEventListener'));
  for (const target of targets)
    Reflect.defineProperty(target, 'addEventListener', { value: () => undefined, configurable: true });
  try {
    return create();
  } finally {
    targets.forEach((target, index) => {
      if (own[index]) Reflect.defineProperty(target, 'addEventListener', own[index]);
      else Reflect.deleteProperty(target, 'addEventListener');
    });
  }
}

/** Phoenix's own retries never run: any fault ends `life`, and with it this socket. */
export async function openLine(options: LineOptions, life: AbortController): Promise<ChannelLine> {
  const { url, query, topic, params } = options;
  // Phoenix reads `sessionStorage` unless it is given a store, and a page that blocks storage throws on that.
  const settings = { params: query, timeout: REPLY_TIMEOUT, sessionStorage: {} as Storage };
  const socket = withoutPageListeners(() => new Socket(url, settings));
  const channel = socket.channel(topic, params);
  let eventCount = 0;
  const lose = (): void =>
    life.abort(
      new ChatError('NetworkFailure', 'The DialoX socket closed. Check "backend.url" and the network.'),
    );

  function replyTo(
    push: Push,
    refusal: 'AuthRejected' | 'ServerError',
    silence: ChatError,
    hasArrived = (): boolean => false,
  ): Promise<JsonObject> {
    return new Promise((resolve, reject) => {
      const callOff = onAbort(life.signal, () => {
        (push as Push & { cancelTimeout(): void }).cancelTimeout();
        reject(silence);
      });
      push
        .receive('ok', (reply) => {
          callOff();
          resolve(asRecord(reply));
        })
        .receive('error', (reply) => {
          callOff();
          reject(
            new ChatError(refusal, `DialoX refused: ${asText(asRecord(reply).reason) ?? 'no reason given'}.`),
          );
        })
        .receive('timeout', () => {
          callOff();
          if (hasArrived()) resolve({});
          else reject(silence);
        });
    });
  }

  channel.onMessage = (event, payload: unknown) => {
    if (!/^(phx|chan)_/.test(event)) eventCount++;
    if (!life.signal.aborted) options.onEvent(event, asRecord(payload));
    return payload;
  };
  channel.onError(lose);
  channel.onClose(lose);
  socket.connect();
  onAbort(life.signal, () => {
    channel.leave();
    socket.disconnect();
  });

  const unreachable = new ChatError(
    'NetworkFailure',
    'DialoX did not answer. Check "backend.url" and the network.',
  );
  return {
    lifetime: Infinity,
    welcome: await replyTo(channel.join(), 'AuthRejected', unreachable),
    async push(event, payload) {
      if (life.signal.aborted || !socket.isConnected()) throw notConnected();
      const unknown = new ChatError('DeliveryUnknown', 'DialoX did not confirm the message.');
      // A Phoenix channel need not reply. Then a live link and the bot's next word show that an action arrived.
      const countBefore = eventCount;
      const pushed = channel.push(event, payload);
      let isAlive = false;
      socket.ping(() => (isAlive = true));
      pushed.receive('timeout', () => isAlive || lose());
      const hasArrived = (): boolean => event === 'user_action' && isAlive && eventCount > countBefore;
      return replyTo(pushed, 'ServerError', unknown, hasArrived);
    },
    async check() {
      const answered = new AbortController();
      const callOff = onAbort(life.signal, () => answered.abort());
      socket.ping(() => answered.abort());
      await pause(REPLY_TIMEOUT, answered.signal);
      callOff();
      if (!answered.signal.aborted) lose();
    },
  };
}
