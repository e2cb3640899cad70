import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
import { Readable } from 'node:stream';
import { readBody } from '../../demo/server/http';
import type { Server } from '../../demo/server/server';
import type { Exchange, Route } from '../../demo/server/service';
import type { Answer } from '../../demo/server/watsonx/assistant';
import { watsonxService, type WatsonxService } from '../../demo/server/watsonx/service';
import { asRecord, parseJson, type JsonObject } from '../../src/model/json';
import { expect, test as base, type Chat, type StartOptions } from './fixtures';
import type { Guard } from './guard';

export interface WatsonxRequest {
  method: string | undefined;
  /** With the query, and without the instance's prefix. */
  path: string;
  headers: IncomingHttpHeaders;
  body: JsonObject;
}

export const IDS = { assistantId: 'shop', environmentId: 'live' };

export const text = (words: string): JsonObject => ({ response_type: 'text', text: words });

/** The test's end of the demo's watsonx service. A turn for which nothing is queued gets an empty answer. */
export class ScriptedAssistant {
  readonly requests: WatsonxRequest[] = [];
  /** The input of each turn that reached the assistant itself. */
  readonly heard: JsonObject[] = [];
  readonly service: WatsonxService;
  readonly url: string;

  private readonly answers: Answer[] = [];
  private readonly overrides: (Route | undefined)[] = [];

  constructor(
    server: Server,
    private readonly chat: Chat,
    private readonly guard: Guard,
  ) {
    this.url = `${server.origin}/watsonx`;
    this.service = watsonxService(({ input }) => {
      this.heard.push(input);
      return this.answers.shift() ?? { output: {} };
    });
    for (const [key, route] of Object.entries(this.service.routes)) {
      server.mount({ routes: { [key]: (exchange) => this.record(exchange, route) } });
    }
  }

  /** The requests that carried a message. */
  get messages(): WatsonxRequest[] {
    return this.requests.filter(({ path }) => path.includes('/message'));
  }

  /** Opens the widget on this service, and waits until the opening turn has arrived. */
  async start(backend: JsonObject = {}, settings: JsonObject = {}, options?: StartOptions): Promise<void> {
    const oracleOff = { URI: undefined, channelId: undefined };
    await this.chat.start(
      { ...oracleOff, backend: { type: 'watsonx', url: this.url, ...IDS, ...backend }, ...settings },
      options,
    );
    await expect.poll(() => this.messages.length, { intervals: [20] }).toBeGreaterThan(0);
  }

  /** Queues the items of one turn. */
  willSay(...generic: unknown[]): void {
    this.willAnswer({ output: { generic } });
  }

  willAnswer(answer: Answer): void {
    this.answers.push(answer);
  }

  /** Has `route` answer one coming message in the service's place. Without one, that message passes. */
  override(route?: Route): void {
    this.guard.allowNetworkErrors();
    this.overrides.push(route);
  }

  willFail(status: number, body = '', headers = {}): void {
    this.override(({ response }) => void response.writeHead(status, headers).end(body));
  }

  private async record(exchange: Exchange, route: Route): Promise<void> {
    const { request, url } = exchange;
    const { method, headers } = request;
    const bytes = await readBody(request);
    const path = url.pathname.replace('/watsonx', '') + url.search;
    this.requests.push({ method, path, headers, body: asRecord(parseJson(bytes.toString())) });
    const override = path.includes('/message') ? this.overrides.shift() : undefined;
    const unread = Object.assign(Readable.from([bytes]), { method, headers }) as IncomingMessage;
    await (override ?? route)({ ...exchange, request: unread });
  }
}

export const test = base.extend<{ assistant: ScriptedAssistant }>({
  assistant: ({ server, chat, guard }, use) => use(new ScriptedAssistant(server, chat, guard)),
});
