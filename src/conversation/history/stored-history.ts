import { parseJson } from '../../model/json';
import type { EntryRecord } from '../entry';
import type { Environment } from '../environment';
import { importOracleList } from './oracle-list';
import { readRecord, writeRecord } from './records';
import { openStorage, type SafeStorage } from './storage';

const FORMAT_VERSION = 1;
const MOST_EVICTIONS = 20;

/** One user's history. */
export interface HistoryStore {
  load(): EntryRecord[] | Promise<EntryRecord[]>;
  save(record: EntryRecord): void;
  remove(id: string): void;
  clear(): void;
}

/** The key under which Oracle's SDK keeps its list. All our keys for a user begin with it and a colon. */
export function historyKey(name: string, userId: string): string {
  return `${name}-${userId}-messages`;
}

export function clearStoredHistory(storage: SafeStorage, base: string): void {
  for (const key of storage.keys()) {
    if (key === base || key.startsWith(`${base}:`)) storage.set(key, undefined);
  }
}

export function clearEveryStoredHistory(name: string): void {
  const storage = openStorage('localStorage');
  const pattern = new RegExp(`^(${name}|oda-chat)-.*-messages(:|$)`, 's');
  for (const key of storage.keys()) if (pattern.test(key)) storage.set(key, undefined);
}

/** A key for each message: saving one writes one, tabs cannot overwrite each other, and damage stays local. */
export function createStoredHistory({ settings, warn, teardown }: Environment, userId: string): HistoryStore {
  const storage = openStorage(settings.storageType);
  const base = historyKey(settings.name, userId);
  const prefix = `${base}:${FORMAT_VERSION}:`;
  /** Oldest first. */
  const ids = new Set<string>();

  function remove(id: string): void {
    ids.delete(id);
    storage.set(prefix + id, undefined);
  }

  function keepNewest(count: number): void {
    for (const id of ids) {
      if (ids.size <= count) break;
      remove(id);
    }
  }

  /** An imported record may have been removed or changed since it was read. */
  function copy(record: EntryRecord): boolean {
    const key = prefix + record.id;
    return !ids.has(record.id) || Boolean(storage.get(key)) || storage.set(key, writeRecord(record));
  }

  return {
    load() {
      const imported = importOracleList(storage, base, copy, teardown);
      const records = new Map(imported.map((record) => [record.id, record]));
      for (const key of storage.keys()) {
        const id = key.slice(prefix.length);
        if (!key.startsWith(prefix) || /\W/.test(id)) continue;
        for (const record of readRecord(id, parseJson(storage.get(key)))) records.set(id, record);
      }
      for (const id of [...records.keys()].sort()) ids.add(id);
      keepNewest(settings.messageCacheSizeLimit);
      return [...ids].flatMap((id) => records.get(id) ?? []);
    },
    save(record) {
      const text = writeRecord(record);
      ids.add(record.id);
      for (let evictions = 0; !storage.set(prefix + record.id, text); evictions++) {
        warn('Web storage is full or blocked, so history is incomplete. Lower "messageCacheSizeLimit".');
        if (evictions === MOST_EVICTIONS || ids.size < 2) break;
        keepNewest(ids.size - 1);
      }
      keepNewest(settings.messageCacheSizeLimit);
    },
    remove,
    clear() {
      ids.clear();
      clearStoredHistory(storage, base);
    },
  };
}
