import type { JsonObject } from '../../model/json';
import { number, object, off, on, text, type Rules } from '../../model/setting-rules';

/** Gives a signed JWT for a channel with client authentication. */
export type TokenGenerator = () => string | Promise<string>;

/** The settings of the connection to Oracle Digital Assistant. */
export interface OracleSettings {
  /** The chat server's host. A scheme or a trailing slash is ignored. */
  URI: string | undefined;
  /** The id of the web channel. */
  channelId: string | undefined;
  /** Who the visitor is. @default a random id */
  userId: string | undefined;
  /** Authenticates with tokens from the constructor's second argument. @default false */
  clientAuthEnabled: boolean;
  /** `false` uses `ws://` and `http://`. @default true */
  enableSecureConnection: boolean;
  /** Falls back to HTTP where WebSockets are blocked. @default false */
  enableLongPolling: boolean;
  /** With client authentication, uploaded files can be fetched only with a token. @default false */
  enableAttachmentSecurity: boolean;
  /** Seconds between attempts to reconnect, before jitter. @default 5 */
  reconnectInterval: number;
  /** Attempts to reconnect before giving up. @default 5 */
  reconnectMaxAttempts: number;
  /** The last segment of the socket's path. @default 'websdk' */
  channel: string | undefined;
  /** Merged into the `sdkMetadata` of each message. */
  sdkMetadata: JsonObject;
  /** Sent with each message, and given to a custom history provider. */
  threadId: string | undefined;
  /** Registers the device for push notifications. */
  deviceToken: string | undefined;
  /** Sent with `deviceToken`. @default 'desktop' */
  deviceType: string | undefined;
  /** Dates each reply by the server's `createdOn`, not by its arrival. @default false */
  useCreatedOnTimestamp: boolean;
}

export const ORACLE_RULES: Rules<OracleSettings> = {
  URI: text,
  channelId: text,
  userId: text,
  clientAuthEnabled: off,
  enableSecureConnection: on,
  enableLongPolling: off,
  enableAttachmentSecurity: off,
  reconnectInterval: number(5),
  reconnectMaxAttempts: number(5),
  channel: text,
  sdkMetadata: object({}),
  threadId: text,
  deviceToken: text,
  deviceType: text,
  useCreatedOnTimestamp: off,
};
