import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { Connection } from './connection';
import type { Delegates } from './delegates';
import type { Entry } from './entry';
import type { Outbox } from './outbox';
import type { Presence } from './presence';
import type { Transcript } from './transcript';

// The real module follows within minutes, with exactly these members for the interface to use.
export interface Conversation {
  readonly presence: Presence;
  readonly transcript: Transcript;
  readonly delegates: Delegates;
  /** status: ReadonlySignal<ConnectionStatus>; failure: ReadonlySignal<ChatError | undefined>; backend: ReadonlySignal<Backend | undefined>; connect(): Promise<void> */
  readonly connection: Connection;
  /** send(text | payload | envelope, { hidden?, silent?, about?: Entry, secret? }): Promise; failure: Signal<{ error, retry() } | undefined> */
  readonly outbox: Outbox;
  readonly draft: Signal<string>;
  readonly turn: { isTyping: ReadonlySignal<boolean>; canStop: ReadonlySignal<boolean>; stop(): void };
  readonly people: { userAvatar: ReadonlySignal<string | undefined> };
  readonly language: { current: ReadonlySignal<string | null | undefined>; choose(tag: string | null): void };
  noteTyping(text: string): void;
  suggest(query: string): Promise<string[]>;
  upload(file: File, limits?: { maxSize?: number; isAllowed?: boolean }): Promise<unknown>;
  revise(entry: Entry, payload: object): void;
  erase(): void;
  end(): Promise<void>;
}
