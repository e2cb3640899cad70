import type { Texts } from '../i18n/texts';
import type { TypingStatus } from '../model/control-payloads';
import type { ChatError } from '../model/errors';
import type { ConnectionStatus } from '../model/events';
import type { JsonObject } from '../model/json';
import type { Message, OutgoingMessage } from '../model/message';
import type { Attachment, Payload } from '../model/payloads';
import type { OpenCallLine } from './call';
import type { SpeechEngines } from './speech';

export type * from './call';
export * from './speech';

/** The `eventType` of the inbound event that a back end with `speaksFirst` is sent as its opening turn. */
export const OPENING_EVENT = 'conversationStart';

/** Keeps one JSON value. What is read may be damaged or from another release, and must be checked. No tokens belong here. */
export interface BackendStore {
  read(): unknown;
  /** `undefined` removes it. */
  write(value: unknown): void;
}

/** What a back end can ask of the conversation. After `disconnect`, its calls are ignored. */
export interface BackendHost {
  /** The page's `userId`, or a generated one. */
  readonly userId: string;
  readonly texts: Texts;
  /**
   * Hands over a message. `source` defaults to `BOT`. The conversation does the rest for every back end:
   * limits, delegates, events, repeated ids, streams, typing, agents, `replaceMessage` and `sessionClosed`.
   */
  receive(message: Message): void;
  /**
   * Reports a change after `connect` was called: connecting (once for each retry), open again, or closed
   * for good, with the reason. The first connecting and the first open need no report.
   */
  setStatus(status: ConnectionStatus, reason?: ChatError): void;
  /** Changes the shown message with this `msgId` or `streamId`, or removes it when `change` gives nothing. */
  revise(id: string, change: (payload: Payload) => Payload | undefined): void;
  /**
   * Puts the server's own history, oldest first, before what is shown, without events. The visitor's messages
   * are those without a `source`. With `replaces`, it takes the place of the locally stored history.
   */
  replay(messages: Message[], options: { hasEarlier: boolean; replaces?: boolean }): void;
  /** Sending shows the typing indicator and a reply hides it; this is for the times between. */
  setTyping(isTyping: boolean): void;
  /** `hidden` takes the text box away. `ended` does too, and offers to start again. */
  setInput(input: 'open' | 'hidden' | 'ended'): void;
  /** Tells the page that what `getContext` gives has changed. */
  setContext(context: JsonObject): void;
  /** Lasts as long as the stored history; with history off it keeps nothing. */
  readonly conversationStore: BackendStore;
  /** Lasts across conversations. */
  readonly visitorStore: BackendStore;
  /** Tells the developer, once. Never pass a token or the text of a message. */
  warn(text: string): void;
}

/** Whose conversation this is. Tabs with the same identity share it. */
export interface Identity {
  userId: string;
  channelId?: string;
  /** The server's address. */
  server?: string;
}

export interface UploadOptions {
  signal: AbortSignal;
  /** From 0 to 1. */
  onProgress(fraction: number): void;
}

/**
 * A bot service. Only `connect` and `send` are needed; the interface offers what else is there.
 * Failures are best thrown as `ChatError`.
 */
export interface Backend {
  /** Resolves once messages can be sent. It is called again after a disconnect or a failure. */
  connect(host: BackendHost): void | Promise<void>;
  /**
   * Resolves when the server has the message, or, where a request carries the answer, when the turn is over.
   * A rejection marks the message and offers a retry. With the code `ConnectionNone`, which says that nothing
   * was sent, the message waits for the next open status instead.
   */
  send(message: OutgoingMessage): void | Promise<void>;
  /** Stops everything: sockets, timers, listeners, requests, and a `connect` that is still pending. */
  disconnect?(): void | Promise<void>;
  /** Completes or mends a message before it is shown and queued. Throw to refuse it; the visitor keeps the draft. */
  prepare?(message: OutgoingMessage): OutgoingMessage;
  /** Asked before `connect`, by a back end that has the last word on the user, as with a token's claims. */
  identify?(): Identity | Promise<Identity>;
  /** Tells the server that the visitor ended the conversation, and resolves on its answer. */
  end?(closeSession: OutgoingMessage): void | Promise<void>;
  /** Forgets the conversation, so that the next message starts a new one. It may be called while disconnected. */
  reset?(): void;
  /** Whether `connect` took up a stored conversation, which then needs no opening turn. */
  hasResumed?(): boolean;
  /** Fetches the page of history before the first message, and hands it to `replay`. */
  loadEarlier?(): Promise<void>;
  /** The variables that the bot and the page share. */
  getContext?(): JsonObject;
  /** Merges variables in. They travel with the next message. */
  setContext?(values: JsonObject): void;
  /** Stores a file and describes it. It must work without `connect`: another tab may hold the connection. */
  upload?(file: File, options: UploadOptions): Promise<Attachment>;
  /** The address to load an attachment from, when it needs credentials. The result is never stored. */
  authorizeUrl?(url: string): string | Promise<string>;
  /** Completions for what the visitor has typed. */
  suggest?(query: string): Promise<string[]>;
  /** Stops the answer that is being written. */
  stop?(): void;
  /** The service's own speech engines. Like `upload`, they must work without `connect`. */
  loadSpeech?(): SpeechEngines | Promise<SpeechEngines>;
  /** Loads what a call needs. It is asked only while connected. */
  loadCall?(): Promise<OpenCallLine>;
  /** Hears that the visitor opened a link of the conversation. */
  reportLink?(url: string): void;
  sendTyping?(status: TypingStatus, text?: string): void;
  /**
   * Is sent the inbound event `conversationStart` when the chat opens, unless the page has an opening message.
   * @default false
   */
  readonly speaksFirst?: boolean;
  /**
   * Sends each message without waiting for the one before to be confirmed.
   * @default false
   */
  readonly pipelines?: boolean;
  /**
   * The server allows one client for a user, so one tab connects and relays for the others.
   * @default false
   */
  readonly exclusive?: boolean;
}
