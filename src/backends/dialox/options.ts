import type { JsonObject } from '../../model/json';

/** A DialoX bot, over Phoenix channels. */
export interface DialoxOptions {
  type: 'dialox';
  /** The Phoenix socket, such as `wss://bsqd.me/socket`. */
  url: string;
  botId: string;
  /** Names the conversation, where a visitor has several with one bot. @default 'main' */
  conversation?: string;
  /** The channel that the bot sees the visitor on. @default 'web_widget' */
  frontend?: string;
  /** Given to the bot on joining. Its `user` adds to the visitor's time zone and language. */
  context?: JsonObject;
  /** Further parameters for joining. */
  params?: JsonObject;
}
