import type { IncomingMessage, ServerResponse } from 'node:http';
import type { WebSocket } from 'ws';

/** One HTTP request and its answer. */
export interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  url: URL;
}

/** A request to open a WebSocket. The handler accepts or refuses it. */
export interface Upgrade {
  request: IncomingMessage;
  url: URL;
  accept(onOpen: (socket: WebSocket) => void): void;
  refuse(status: number): void;
}

export type Route = (exchange: Exchange) => void | Promise<void>;
export type SocketRoute = (upgrade: Upgrade) => void;

/**
 * A part of the server, such as one vendor's protocol. A path that ends in `*` takes everything under it.
 * The longest path wins; of two equal ones, the one mounted last.
 */
export interface Service {
  /** Keys are a method and a path: `'POST /chat/v1/attachments'`. `GET` also answers `HEAD`. */
  routes?: Record<string, Route>;
  /** Keys are paths. */
  sockets?: Record<string, SocketRoute>;
}
