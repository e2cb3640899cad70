import { once } from 'node:events';
import { createServer, STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { allowOtherOrigins, HttpError, sendJson } from './http';
import type { Route, Service, SocketRoute } from './service';

export interface Server {
  port: number;
  /** `127.0.0.1:PORT`, the form that the `URI` setting takes. */
  host: string;
  /** `http://127.0.0.1:PORT` */
  origin: string;
  mount(service: Service): void;
  /** Cuts every connection and frees the port. */
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const LARGEST_FRAME = 8_000_000;

/** Serves HTTP and WebSocket on loopback. Port 0 takes any free port. */
export async function startServer(services: Service[] = [], wantedPort = 0): Promise<Server> {
  const routes = new Map<string, Route>();
  const socketRoutes = new Map<string, SocketRoute>();
  const connections = new Set<Socket>();
  const webSockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_FRAME });

  function mount(service: Service): void {
    for (const [key, route] of Object.entries(service.routes ?? {})) routes.set(key, route);
    for (const [path, route] of Object.entries(service.sockets ?? {})) socketRoutes.set(path, route);
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    try {
      const url = addressOf(request);
      if (!url) throw new HttpError(400, 'The address cannot be read.');
      const exchange = { request, response, url };
      const method = request.method === 'HEAD' ? 'GET' : request.method;
      const route = findRoute(routes, `${method} ${url.pathname}`);
      response.setHeader('X-Content-Type-Options', 'nosniff');
      allowOtherOrigins(exchange);
      if (route) await route(exchange);
      else if (method === 'OPTIONS') response.writeHead(204).end();
      else throw new HttpError(404, `Nothing answers ${method} ${url.pathname}.`);
    } catch (error) {
      if (response.headersSent || request.socket.destroyed) response.destroy();
      else if (error instanceof HttpError) sendJson(response, { error: error.message }, error.status);
      else {
        console.error(error);
        sendJson(response, { error: 'The server failed. Its console says why.' }, 500);
      }
    }
  }

  function upgrade(request: IncomingMessage, connection: Duplex, head: Buffer): void {
    const refuse = (status: number): void =>
      void connection.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`);
    const url = addressOf(request);
    const route = url && findRoute(socketRoutes, url.pathname);
    connection.on('error', () => connection.destroy());
    if (!url || !route) return refuse(404);
    route({
      request,
      url,
      refuse,
      accept: (onOpen) =>
        webSockets.handleUpgrade(request, connection, head, (socket) => {
          // Without a listener, one broken frame would end the process.
          socket.on('error', () => socket.terminate());
          onOpen(socket);
        }),
    });
  }

  services.forEach(mount);
  const http = createServer((request, response) => void answer(request, response))
    .on('upgrade', upgrade)
    .on('connection', (connection) => {
      connections.add(connection);
      connection.on('close', () => connections.delete(connection));
    });
  await once(http.listen(wantedPort, LOOPBACK), 'listening');

  const { port } = http.address() as AddressInfo;
  return {
    port,
    host: `${LOOPBACK}:${port}`,
    origin: `http://${LOOPBACK}:${port}`,
    mount,
    close: () =>
      new Promise((resolve) => {
        http.close(() => resolve());
        for (const connection of connections) connection.destroy();
      }),
  };
}

function addressOf({ headers, url }: IncomingMessage): URL | undefined {
  const address = `http://${headers.host ?? LOOPBACK}${url}`;
  return url?.startsWith('/') && URL.canParse(address) ? new URL(address) : undefined;
}

function findRoute<Handler>(routes: Map<string, Handler>, key: string): Handler | undefined {
  const [longest] = [...routes.keys()]
    .filter((pattern) => pattern.endsWith('*') && key.startsWith(pattern.slice(0, -1)))
    .sort((a, b) => b.length - a.length);
  return routes.get(key) ?? routes.get(longest ?? key);
}
