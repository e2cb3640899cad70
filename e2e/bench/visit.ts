import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Browser, CDPSession, Page } from '@playwright/test';
import type { WebSocket } from 'ws';
import { startServer, type Server } from '../../demo/server/server';
import { staticFiles } from '../../demo/server/static-files';
import { file } from '../support/host-page';
import type { Contender } from './contenders';

const PATIENCE = 60_000;
/** The page is at rest once it has used less than `REST_TIME` ms of CPU in `REST_SPAN` ms. */
const REST_SPAN = 200;
const REST_TIME = 5;

/** One widget on a fresh page, with a server of its own. */
export class Visit {
  private socket?: WebSocket;
  private sentCount = 0;
  private heardCount = 0;
  private readonly weights: Promise<number>[] = [];

  private constructor(
    private readonly server: Server,
    readonly page: Page,
    readonly devtools: CDPSession,
  ) {
    server.mount({ sockets: { '/*': ({ accept }) => accept((socket) => this.admit(socket)) } });
    page.on('response', (response) => {
      if (!/\/(dist|library)\//.test(response.url())) return;
      this.weights.push(
        response.body().then(
          (body) => gzipSync(body, { level: 9 }).length,
          () => NaN,
        ),
      );
    });
  }

  /** Stops on an empty page of the origin, so that the counters and storage are those of the page to come. */
  static async prepare(browser: Browser, { id, tags, library }: Contender): Promise<Visit> {
    const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Benchmark</title><body>
      <script src="/page/probe.js"></script>${tags}<script type="module" src="/page/${id}.js"></script>`;
    const server = await startServer([
      staticFiles('/dist/', 'dist'),
      staticFiles('/page/', 'e2e/bench/page'),
      file('/empty.html', ''),
      file('/chat.html', html),
      ...Object.entries(library?.() ?? {}).map(([name, body]) => file(`/library/${name}`, body)),
    ]);
    const page = await browser.newPage({ viewport: { width: 1000, height: 760 } });
    await page.goto(`${server.origin}/empty.html`);
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
    return new Visit(server, page, devtools);
  }

  async load(query: '' | 'closed' | 'history' = ''): Promise<void> {
    await this.page.goto(`${this.server.origin}/chat.html?${query}`, { waitUntil: 'commit' });
    const control = query === 'closed' ? `probe.find('button')` : 'probe.textBox()';
    await this.until(
      'the widget',
      async () => this.socket && this.evaluate(`!!(window.probe && ${control})`),
    );
  }

  async close(): Promise<void> {
    await this.page.context().close();
    await this.server.close();
  }

  /** Unlike Playwright's own, this adds no script to the page, and its time can be taken out. */
  async evaluate<Value>(expression: string): Promise<Value> {
    const { result, exceptionDetails } = await this.devtools.send('Runtime.evaluate', {
      expression,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
    return result.value;
  }

  send(messagePayload: object): void {
    this.socket?.send(
      JSON.stringify({ messagePayload, source: 'BOT', msgId: `m${++this.sentCount}`, endOfTurn: true }),
    );
  }

  async say(text: string): Promise<void> {
    const heardBefore = this.heardCount;
    await this.evaluate('probe.textBox().focus()');
    await this.page.keyboard.type(text);
    await this.rest();
    await this.page.keyboard.press('Enter');
    await this.until('the visitor’s message', async () => this.heardCount > heardBefore);
  }

  waitForText(text: string): Promise<void> {
    return this.until(`"${text}"`, () => this.evaluate(`probe.has('${text}')`));
  }

  /** Main-thread CPU milliseconds, less what the benchmark's own commands took. */
  async cpuTime(): Promise<number> {
    const { TaskDuration, DevToolsCommandDuration } = await this.metrics();
    return (TaskDuration! - DevToolsCommandDuration!) * 1000;
  }

  /** Waits until the page is at rest, and gives its CPU time then. */
  async rest(): Promise<number> {
    let time = await this.cpuTime();
    for (let before = -Infinity, turn = 0; time - before > REST_TIME && turn < 25; turn++) {
      before = time;
      await sleep(REST_SPAN);
      time = await this.cpuTime();
    }
    return time;
  }

  /** The CPU time of an action, from rest to rest. */
  async cost(action: () => Promise<void>): Promise<number> {
    const before = await this.rest();
    await action();
    return (await this.rest()) - before;
  }

  async memory(): Promise<{ nodes: number; heap: number }> {
    // Nodes that scripts held are freed only by a later pass.
    for (let pass = 0; pass < 3; pass++) await this.devtools.send('HeapProfiler.collectGarbage');
    const { Nodes, JSHeapUsedSize } = await this.metrics();
    return { nodes: Nodes!, heap: JSHeapUsedSize! / 1e6 };
  }

  /** What the widget has loaded so far, in gzipped kB. */
  async weight(): Promise<number> {
    return (await Promise.all(this.weights)).reduce((sum, bytes) => sum + bytes, 0) / 1000;
  }

  private async metrics(): Promise<Record<string, number>> {
    const { metrics } = await this.devtools.send('Performance.getMetrics');
    return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
  }

  private async until(what: string, test: () => Promise<unknown>): Promise<void> {
    const deadline = Date.now() + PATIENCE;
    while (!(await test())) {
      if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
      await sleep(50);
    }
  }

  private admit(socket: WebSocket): void {
    this.socket = socket;
    socket.on('message', (data) => {
      const { state, messagePayload } = JSON.parse(String(data));
      if (state?.type === 'ping') socket.send('{"state":{"type":"pong"}}');
      if (messagePayload?.type === 'text') this.heardCount++;
    });
  }
}
