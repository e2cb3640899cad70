import { parseJson } from '../../model/json';
import { createTimer, type Teardown } from '../../model/teardown';
import type { EntryRecord } from '../entry';
import { readMessageList } from './records';
import type { SafeStorage } from './storage';

/** Thousands of writes at once would hold up the page. */
const COPIES_PER_TASK = 200;

/**
 * Reads the list that Oracle's SDK keeps under `key`, and hands each record to `copy` in the background.
 * The key stays, so that a site can go back. Until every copy has fitted, the next load reads it again.
 */
export function importOracleList(
  storage: SafeStorage,
  key: string,
  copy: (record: EntryRecord) => boolean,
  teardown: Teardown,
): EntryRecord[] {
  const marker = `${key}:imported`;
  const list = storage.get(marker) ? [] : readMessageList(parseJson(storage.get(key)));
  const timer = createTimer();

  function copyFrom(start: number): void {
    // Clearing the history, in any tab, removes the key.
    if (!storage.get(key) || !list.slice(start, start + COPIES_PER_TASK).every(copy)) return;
    if (start + COPIES_PER_TASK >= list.length) storage.set(marker, '1');
    else timer.start(0, () => copyFrom(start + COPIES_PER_TASK));
  }

  if (list.length) timer.start(0, () => copyFrom(0));
  teardown.add(timer.stop);
  return list;
}
