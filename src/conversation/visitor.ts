import { signal, type ReadonlySignal } from '@preact/signals-core';
import type { Identity } from '../backends/backend';
import { randomDigits, randomId } from '../model/ids';
import type { EntryRecord } from './entry';
import type { History } from './history/history';
import { openStorage } from './history/storage';
import type { ConversationSettings } from './settings';

/** Whose conversation this is. It can change: by `connect({ userId })`, or by the claims of a token. */
export interface Visitor {
  /** Generated while nobody has named the user. */
  readonly userId: ReadonlySignal<string>;
  /** Turns to that user and their history. Web storage is read before this returns. */
  adopt(identity: Identity | undefined): Promise<void>;
}

export interface VisitorPorts {
  /** `isSwitch` says that what is shown belongs to somebody else. */
  onChange(identity: Identity | undefined, isSwitch: boolean): void;
  onHistory(records: EntryRecord[]): void;
}

function generateUserId(): string {
  return `user-${Date.now()}-${randomDigits()}`;
}

/** An id for this browser, made on the first visit. It is hard to guess, as a server may give out history for it. */
export function lastingUserId({ name, storageType }: ConversationSettings): string {
  const storage = openStorage(storageType);
  const key = `${name}-visitor`;
  const userId = storage.get(key)?.match(/^[\w-]+$/)?.[0] ?? `user-${randomId()}${randomId()}`;
  storage.set(key, userId);
  return userId;
}

export function createVisitor(history: History, ports: VisitorPorts): Visitor {
  const userId = signal(generateUserId());
  let present: { identity: Identity | undefined; loaded: Promise<void> } | undefined;

  return {
    userId,
    adopt(identity) {
      const previous = present?.identity;
      if (present && identity?.userId === previous?.userId) return present.loaded;
      if (identity) userId.value = identity.userId;
      const own = (present = { identity, loaded: Promise.resolve() });
      const records = history.open(identity?.userId);
      ports.onChange(identity, Boolean(previous));
      if (Array.isArray(records)) ports.onHistory(records);
      else own.loaded = records.then((loaded) => void (own === present && ports.onHistory(loaded)));
      return own.loaded;
    },
  };
}
