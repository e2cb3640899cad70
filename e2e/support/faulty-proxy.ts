import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

/** A loopback TCP proxy in front of a test's own server, whose line can be made to fail. */
export interface FaultyProxy {
  port: number;
  /** Closes every connection. */
  cut(): void;
  /** Keeps the open connections, but loses what they carry: in both directions, or only towards the browser. */
  stall(direction: 'both' | 'down'): void;
  /** Cuts, and turns the next connections away. */
  refuse(count: number): void;
  close(): void;
}

export async function startFaultyProxy(targetPort: number): Promise<FaultyProxy> {
  const pairs = new Set<[browser: Socket, server: Socket]>();
  let refusals = 0;

  const proxy = createServer({ noDelay: true }, (browser) => {
    if (refusals-- > 0) return void browser.destroy();
    const pair: [Socket, Socket] = [browser, connect({ port: targetPort, host: '127.0.0.1', noDelay: true })];
    pairs.add(pair);
    browser.pipe(pair[1]).pipe(browser);
    for (const socket of pair) {
      socket.on('error', () => undefined);
      socket.on('close', () => pairs.delete(pair) && pair.forEach((end) => end.destroy()));
    }
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');

  const cut = (): void => pairs.forEach(([browser]) => browser.destroy());
  return {
    port: (proxy.address() as AddressInfo).port,
    cut,
    stall(direction) {
      for (const [browser, server] of pairs) {
        server.unpipe(browser).resume();
        if (direction === 'both') browser.unpipe(server).resume();
      }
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
