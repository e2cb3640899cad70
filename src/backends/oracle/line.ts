import type { JsonObject } from '../../model/json';
import type { Line } from '../../net/reconnect';
import type { Server } from './server';

/** A socket or long polling, whichever carries the chat. */
export interface ChatLine extends Line {
  readonly isPolling?: boolean;
  /** Resolves once the server has the frame. */
  send(frame: JsonObject): Promise<void>;
  /** Sends a frame whose loss does no harm. */
  post(frame: JsonObject): void;
  /** Polls no further while `successor` opens, nor once it has: a poll would take the user back from it. */
  giveWayTo?(successor: Promise<ChatLine>): void;
}

export interface LineOptions {
  server: Server;
  /** Aborting it closes the line, and a line that is lost aborts it. */
  life: AbortController;
  onFrame(frame: JsonObject): void;
}

export const PING = { state: { type: 'ping' } };
