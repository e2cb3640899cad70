import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { expect } from '@playwright/test';
import { HttpError } from '../../demo/server/http';
import type { Client } from '../../demo/server/oracle/bot';
import { oracleService, type OracleService } from '../../demo/server/oracle/service';
import type { Tokens } from '../../demo/server/oracle/tokens';
import type { Upload } from '../../demo/server/oracle/uploads';
import type { Service } from '../../demo/server/service';
import { asRecord, parseJson, type JsonObject } from '../../src/model/json';
import type { MessagePayload } from '../../src/model/message';

export type Endpoint = 'socket' | 'polling' | 'upload' | 'token';

export interface SeenRequest {
  endpoint: Endpoint;
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
}

/**
 * The test's end of the real Oracle service. The service answers pings, tokens, uploads and `closeSession`
 * by itself; everything else is said only when the test says it.
 */
export class ScriptedBot {
  /** Every frame but pings, in order, from every client. */
  readonly frames: JsonObject[] = [];
  readonly pings: JsonObject[] = [];
  /** Every HTTP request and every attempt to open a socket, refused or not. */
  readonly requests: SeenRequest[] = [];
  /** Every client that was ever admitted. */
  readonly connections: Client[] = [];
  /** The answer to requests for suggestions. While unset, they get none. */
  suggestions?: string[];
  /** Called with each message from the visitor, for a bot that answers by itself. */
  onMessage?: (frame: JsonObject) => void;
  readonly service: Service;

  private readonly oracle: OracleService;
  private readonly refusals = new Map<Endpoint, number>();
  private readonly undelivered: ((client: Client) => void)[] = [];
  private framesRead = 0;
  private isSilent = false;

  constructor(private readonly expectNetworkErrors: () => void) {
    this.oracle = oracleService(
      {
        connected: (client) => {
          this.connections.push(client);
          for (const deliver of this.undelivered.splice(0)) deliver(client);
        },
        receive: (frame) => this.onMessage?.(frame),
        suggest: () => this.suggestions,
      },
      (text) => this.record(text),
    );
    this.service = {
      sockets: mapValues(this.oracle.sockets, (route) => (upgrade) => {
        const status = this.note('socket', upgrade);
        return status ? upgrade.refuse(status) : route(upgrade);
      }),
      routes: mapValues(this.oracle.routes, (route) => (exchange) => {
        const status = this.note(endpointOf(exchange.url), exchange);
        if (status) throw new HttpError(status, 'The test refuses this request.');
        return route(exchange);
      }),
    };
  }

  /** The clients that are connected now. */
  get clients(): Client[] {
    return this.connections.filter((client) => !client.signal.aborted);
  }

  /** The `messagePayload` of each frame that has one. */
  get payloads(): unknown[] {
    return this.frames.flatMap((frame) => frame.messagePayload ?? []);
  }

  /** The files that have arrived, with their names decoded. */
  get uploads(): Upload[] {
    return [...this.oracle.uploads.values()];
  }

  /** Signs and checks the tokens of this server. */
  get tokens(): Tokens {
    return this.oracle.tokens;
  }

  /**
   * Sends a payload, valid or not, with a fresh `msgId`, `source: 'BOT'` and `endOfTurn: true`. Keys of
   * `envelope` replace those; `undefined` removes one. A string is short for a text message.
   */
  send(payload: unknown, envelope?: JsonObject): void {
    const messagePayload = typeof payload === 'string' ? { type: 'text', text: payload } : payload;
    this.deliver((client) => client.send(messagePayload as MessagePayload, envelope));
  }

  /** Sends a string as it is, and anything else as JSON. */
  sendFrame(frame: unknown): void {
    this.deliver((client) => client.sendText(typeof frame === 'string' ? frame : JSON.stringify(frame)));
  }

  /** Waits for the oldest frame that this method has not given yet. */
  async nextFrame(): Promise<JsonObject> {
    const index = this.framesRead++;
    await expect
      .poll(() => this.frames.length, { message: 'the next frame from the widget', intervals: [10, 25] })
      .toBeGreaterThan(index);
    return asRecord(this.frames[index]);
  }

  /** Like `nextFrame`, but gives the `messagePayload`, and skips frames without one. */
  async nextPayload(): Promise<JsonObject> {
    const { messagePayload } = await this.nextFrame();
    return messagePayload ? asRecord(messagePayload) : this.nextPayload();
  }

  /** Cuts every connection (the widget sees 1006), or closes it with `code`. */
  drop(code?: number): void {
    this.expectNetworkErrors();
    for (const client of this.clients) client.close(code);
  }

  /** Answers with `status` on one endpoint, or on both transports. Open sockets stay open. */
  refuse(endpoint?: Endpoint, status = 503): void {
    this.expectNetworkErrors();
    for (const name of endpoint ? [endpoint] : (['socket', 'polling'] as const))
      this.refusals.set(name, status);
  }

  /** Keeps connections open and records frames, but answers nothing by itself, not even a ping. */
  goSilent(): void {
    this.isSilent = true;
  }

  /** Undoes `refuse` and `goSilent`. */
  recover(): void {
    this.refusals.clear();
    this.isSilent = false;
  }

  /** Goes to every client. With none connected, it waits for the next. */
  private deliver(send: (client: Client) => void): void {
    if (this.clients.length) this.clients.forEach(send);
    else this.undelivered.push(send);
  }

  private record(text: string): boolean {
    const frame = asRecord(parseJson(text) ?? { unreadable: text });
    (asRecord(frame.state).type === 'ping' ? this.pings : this.frames).push(frame);
    return !this.isSilent;
  }

  private note(
    endpoint: Endpoint,
    { request, url }: { request: IncomingMessage; url: URL },
  ): number | undefined {
    this.requests.push({ endpoint, url, method: request.method ?? 'GET', headers: request.headers });
    return this.refusals.get(endpoint);
  }
}

function endpointOf({ pathname }: URL): Endpoint {
  if (pathname === '/token') return 'token';
  return pathname.includes('/attachments') ? 'upload' : 'polling';
}

function mapValues<T>(table: Record<string, T>, change: (value: T) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(table).map(([key, value]) => [key, change(value)]));
}
