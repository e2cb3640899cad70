import type { BrowserContext, Route } from '@playwright/test';
import type { Server } from '../../demo/server/server';

type Reply = Parameters<Route['fulfill']>[0];

const NETWORK_ERROR = /^(Failed to load resource|WebSocket connection to)/;

/**
 * Fails a test on an uncaught error, a console error (which is how Chromium reports a violation of the
 * Content Security Policy) or a request to a host that is not the test's own. Such a request is never sent.
 */
export class Guard {
  /** The text of every `console.warn`, for tests to assert on. */
  readonly warnings: string[] = [];
  /** The text of every console error and uncaught error, allowed or not. */
  readonly errors: string[] = [];
  /** Every address asked of an outside host, expected or not. */
  readonly outsideRequests: string[] = [];

  private readonly ownHosts = new Set<string>();
  private readonly allowedErrors: RegExp[] = [];
  private readonly expectedHosts = new Map<string, Reply>();
  private isWatching = true;

  constructor(server: Server) {
    this.addServer(server);
  }

  /** Counts another server that the test started as its own. */
  addServer({ port }: Pick<Server, 'port'>): void {
    this.ownHosts.add(`127.0.0.1:${port}`).add(`localhost:${port}`);
  }

  /** Lets console errors and uncaught errors that match pass. */
  allowError(pattern: RegExp): void {
    this.allowedErrors.push(pattern);
  }

  /** Lets Chromium's own reports of failed requests and sockets pass. */
  allowNetworkErrors(): void {
    this.allowError(NETWORK_ERROR);
  }

  /**
   * Expects requests to an outside host, or with `'*'` to any. They get `reply`, or are aborted.
   * For anything but a navigation, the page's policy must allow the host too: see the `csp` option.
   */
  expectOutside(host: string, reply?: Reply): void {
    this.expectedHosts.set(host, reply);
    if (!reply) this.allowNetworkErrors();
  }

  async watch(context: BrowserContext): Promise<void> {
    context.on('weberror', (event) => this.noteError(`Uncaught ${event.error().stack || event.error()}`));
    context.on('console', (message) => {
      if (message.type() === 'warning') this.warnings.push(message.text());
      if (message.type() === 'error') this.noteError(`${message.text()} ${message.location().url}`.trim());
    });
    context.on('page', (page) =>
      page.on('websocket', (socket) => {
        if (this.isOutside(new URL(socket.url()))) this.outsideRequests.push(socket.url());
      }),
    );
    await context.route(
      (url) => this.isOutside(url),
      (route) => {
        const url = route.request().url();
        const reply = this.expectedHosts.get(new URL(url).host) ?? this.expectedHosts.get('*');
        this.outsideRequests.push(url);
        return reply ? route.fulfill(reply) : route.abort();
      },
    );
  }

  /** What a page says while it is being closed does not count. */
  stop(): void {
    this.isWatching = false;
  }

  faults(): string[] {
    const isExpected = (url: string): boolean =>
      this.expectedHosts.has('*') || this.expectedHosts.has(new URL(url).host);
    return [
      ...this.errors.filter((text) => !this.allowedErrors.some((pattern) => pattern.test(text))),
      ...this.outsideRequests.filter((url) => !isExpected(url)).map((url) => `Outside request to ${url}`),
    ];
  }

  private noteError(text: string): void {
    if (this.isWatching) this.errors.push(text);
  }

  private isOutside({ protocol, host }: URL): boolean {
    return /^(http|ws)s?:$/.test(protocol) && !this.ownHosts.has(host);
  }
}
