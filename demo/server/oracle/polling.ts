import type { ServerResponse } from 'node:http';
import { readBody, sendJson } from '../http';
import type { Exchange, Service } from '../service';
import type { Client, Identity } from './bot';
import { keyOf } from './clients';
import type { Protocol } from './protocol';
import { authenticate } from './tokens';

/** Holds a client's frames between two of its GET requests. */
interface Mailbox {
  client: Client;
  collect(response: ServerResponse): void;
}

const HOLD_TIME = 25_000;
const ABSENCE_LIMIT = 60_000;

export function pollingRoutes({ clients, tokens, screen }: Protocol): Service['routes'] {
  const mailboxes = new Map<string, Mailbox>();

  function open(identity: Identity, origin: string): Mailbox {
    const gone = new AbortController();
    const frames: string[] = [];
    const absence = setTimeout(close, ABSENCE_LIMIT).unref();
    let waiting: ServerResponse | undefined;

    function release(): void {
      if (waiting && frames.length) sendJson(waiting, frames.splice(0));
      else waiting?.writeHead(204, { 'Cache-Control': 'no-store' }).end();
      waiting = undefined;
    }

    function close(code?: number): void {
      if (gone.signal.aborted) return;
      gone.abort();
      clearTimeout(absence);
      mailboxes.delete(keyOf(identity));
      if (code) release();
      else waiting?.destroy();
    }

    function collect(response: ServerResponse): void {
      release();
      absence.refresh();
      waiting = response;
      const hold = setTimeout(() => waiting === response && release(), HOLD_TIME);
      response.on('close', () => {
        clearTimeout(hold);
        if (waiting === response) waiting = undefined;
      });
      if (frames.length) release();
    }

    function sendText(text: string): void {
      if (gone.signal.aborted) return;
      frames.push(text);
      release();
    }

    const client = clients.admit(identity, {
      transport: 'polling',
      origin,
      signal: gone.signal,
      sendText,
      close,
    });
    const mailbox = { client, collect };
    mailboxes.set(keyOf(identity), mailbox);
    return mailbox;
  }

  async function mailboxFor(exchange: Exchange): Promise<Mailbox> {
    const identity = await authenticate(exchange, tokens);
    return mailboxes.get(keyOf(identity)) ?? open(identity, exchange.url.origin);
  }

  return {
    'GET /chat/v1/chats/message': async (exchange) => (await mailboxFor(exchange)).collect(exchange.response),
    'POST /chat/v1/chats/message': async (exchange) => {
      const { client } = await mailboxFor(exchange);
      const text = (await readBody(exchange.request)).toString();
      if (screen(text)) clients.receive(text, client);
      sendJson(exchange.response, {});
    },
  };
}
