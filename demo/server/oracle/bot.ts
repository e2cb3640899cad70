import type { JsonObject } from '../../../src/model/json';
import type { Message, MessagePayload } from '../../../src/model/message';

/** Who is talking, from the query of every request. */
export interface Identity {
  channelId: string;
  userId: string;
}

/** One connected widget. */
export interface Client extends Identity {
  transport: 'socket' | 'polling';
  /** The server's address as this client knows it, for links to the server's own files. */
  origin: string;
  /** Aborts when the client has gone. */
  signal: AbortSignal;
  /** Sends a payload in a bot's envelope: a fresh `msgId`, `source: 'BOT'` and `endOfTurn: true`. */
  send(payload: MessagePayload, envelope?: Partial<Message>): void;
  /** Sends this text as one frame. */
  sendText(text: string): void;
  /** With a code, says goodbye; without one, cuts the line. */
  close(code?: number): void;
}

/** What the protocol leaves to the bot. */
export interface Bot {
  /** A client has connected, and has proved who it is where the channel asks for that. */
  connected?(client: Client): void;
  /** A message or a profile update, or word that the visitor ended the conversation. */
  receive(frame: JsonObject, client: Client): void | Promise<void>;
  /** Completions for what the visitor has typed so far. With `undefined`, no answer goes out. */
  suggest?(query: string): string[] | undefined;
}
