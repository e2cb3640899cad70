import { toRecord, type Entry, type EntryRecord } from '../entry';
import type { Environment } from '../environment';
import type { TranscriptObserver } from '../transcript';
import { createProvidedHistory } from './provided-history';
import { openStorage } from './storage';
import {
  clearEveryStoredHistory,
  clearStoredHistory,
  createStoredHistory,
  historyKey,
  type HistoryStore,
} from './stored-history';

/** What outlives the page. With history off, or before the user is known, it keeps nothing. */
export interface History extends TranscriptObserver {
  /** Turns to a user's history, or with `undefined` to none. Web storage answers at once. */
  open(userId: string | undefined): EntryRecord[] | Promise<EntryRecord[]>;
  /** Reads a small value kept beside the messages, under `<name>-<userId>-<key>`. */
  recall(key: string): string | undefined;
  keep(key: string, value: string | undefined): void;
  /** Without a `userId`, the present user's. */
  clear(userId?: string): void;
  clearEveryone(): void;
}

export function createHistory(environment: Environment): History {
  const { name, storageType, enableLocalConversationHistory, conversationHistoryProvider } =
    environment.settings;
  const provider = storageType === 'custom' ? conversationHistoryProvider : undefined;
  const storage = openStorage(storageType);
  let owner: string | undefined;
  let store: HistoryStore | undefined;
  const keyOf = (key: string): string => `${name}-${owner ?? ''}-${key}`;

  function clear(userId = owner): void {
    const isPresentUser = userId === owner;
    if (isPresentUser) store?.clear();
    // Also with history off: an earlier visit, or Oracle's SDK, may have left some.
    if (userId)
      clearStoredHistory(isPresentUser ? storage : openStorage('localStorage'), historyKey(name, userId));
  }

  return {
    open(userId) {
      owner = userId;
      store = undefined;
      if (provider) store = createProvidedHistory(environment, provider);
      else if (enableLocalConversationHistory && userId) store = createStoredHistory(environment, userId);
      return store?.load() ?? [];
    },
    saved(entry, isMirrored) {
      // Each tab has a sessionStorage of its own; any other store is shared, and written by one tab.
      if (store && isLasting(entry) && (!isMirrored || storageType === 'sessionStorage'))
        store.save(toRecord(entry));
    },
    removed: (entry) => store?.remove(entry.id),
    recall: (key) => (store && !provider ? storage.get(keyOf(key)) : undefined),
    keep(key, value) {
      if (store && !provider) storage.set(keyOf(key), value);
    },
    clear,
    clearEveryone: () => clearEveryStoredHistory(name),
  };
}

/** Unfinished streams and uploads, and what the widget said by itself, are not kept. */
function isLasting(entry: Entry): boolean {
  const { messagePayload: payload, isTransient } = entry.message.peek();
  return !isTransient && (payload.type !== 'textStream' || payload.streamState === 'end');
}
