import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** A loopback TCP proxy in front of a test's own server, whose line can be made to fail. */
export interface FaultyProxy {
  port: number;
  /** Closes every connection. */
  cut(): void;
  /** Keeps the open connections, but loses what they carry: in both directions, or only towards the browser. */
  stall(direction: 'both' | 'down'): void;
  /** Loses what every connection carries, new ones too, until the next `cut`. */
  goSilent(): void;
  /** Cuts, and turns the next connections away. */
  refuse(count: number): void;
  close(): void;
}

export async function startFaultyProxy(targetPort: number): Promise<FaultyProxy> {
  const pairs = new Set<[browser: Socket, server: Socket]>();
  let refusals = 0;
  let isSilent = false;

  const proxy = createServer({ noDelay: true }, (browser) => {
    if (refusals-- > 0) return void browser.destroy();
    const pair: [Socket, Socket] = [browser, connect({ port: targetPort, host: '127.0.0.1', noDelay: true })];
    pairs.add(pair);
    if (!isSilent) browser.pipe(pair[1]).pipe(browser);
    for (const socket of pair) {
      socket.on('error', () => undefined);
      socket.on('close', () => pairs.delete(pair) && pair.forEach((end) => end.destroy()));
    }
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');

  function cut(): void {
    isSilent = false;
    for (const [browser] of pairs) browser.destroy();
  }

  function stall(direction: 'both' | 'down'): void {
    for (const [browser, server] of pairs) {
      server.unpipe(browser).resume();
      if (direction === 'both') browser.unpipe(server).resume();
    }
  }

  return {
    port: (proxy.address() as AddressInfo).port,
    cut,
    stall,
    goSilent() {
      isSilent = true;
      stall('both');
    },
    refuse(count) {
      refusals = count;
      cut();
    },
    close() {
      cut();
      proxy.close();
    },
  };
}
