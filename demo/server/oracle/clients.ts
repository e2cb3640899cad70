import { randomUUID } from 'node:crypto';
import { asRecord, asText, isRecord, parseJson } from '../../../src/model/json';
import type { Bot, Client, Identity } from './bot';

/** What a transport does for its client. */
export type Line = Pick<Client, 'transport' | 'origin' | 'signal' | 'sendText' | 'close'>;

/** The protocol above the transports: who is connected, and what a frame means. */
export interface Clients {
  admit(identity: Identity, line: Line): Client;
  receive(text: string, client: Client): void;
}

const NORMAL_CLOSURE = 1000;

export function identityOf({ searchParams }: URL): Identity | undefined {
  const channelId = searchParams.get('channelId');
  const userId = searchParams.get('userId');
  return channelId && userId ? { channelId, userId } : undefined;
}

export function keyOf({ channelId, userId }: Identity): string {
  return JSON.stringify([channelId, userId]);
}

export function createClients(bot: Bot): Clients {
  const connected = new Map<string, Client>();

  function admit(identity: Identity, line: Line): Client {
    const key = keyOf(identity);
    const usual = { userId: identity.userId, source: 'BOT', endOfTurn: true };
    const client: Client = {
      ...identity,
      ...line,
      send: (messagePayload, envelope) =>
        line.sendText(JSON.stringify({ messagePayload, msgId: randomUUID(), ...usual, ...envelope })),
    };
    // A user has one client: the newcomer takes over.
    connected.get(key)?.close(NORMAL_CLOSURE);
    connected.set(key, client);
    line.signal.addEventListener('abort', () => {
      if (connected.get(key) === client) connected.delete(key);
    });
    bot.connected?.(client);
    return client;
  }

  async function answer(frame: unknown, client: Client): Promise<void> {
    if (!isRecord(frame)) return;
    const { type, query } = asRecord(frame.messagePayload);
    if (frame.state) {
      if (asRecord(frame.state).type === 'ping') client.sendText(JSON.stringify({ state: { type: 'pong' } }));
    } else if (type === 'suggest') {
      const suggestions = bot.suggest?.(asText(query) ?? '');
      if (suggestions) client.sendText(JSON.stringify({ suggestions }));
    } else {
      if (type === 'closeSession') client.send({ type: 'sessionClosed' });
      await bot.receive(frame, client);
    }
  }

  return {
    admit,
    receive(text, client) {
      answer(parseJson(text), client).catch((error: unknown) => {
        console.error(error);
        client.send({ type: 'error', errorMessage: 'The bot failed. The console of its server says why.' });
      });
    },
  };
}
