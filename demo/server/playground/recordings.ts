import { createHash } from 'node:crypto';
import type { JsonObject } from '../../../src/model/json';

/** What was pasted into the playground, as the items that its protocol carries. */
export interface Recordings {
  /** Gives the id to find them by. The same items get the same id. */
  keep(items: JsonObject[]): string;
  find(id: unknown): JsonObject[] | undefined;
}

const MOST_KEPT = 100;

export function createRecordings(): Recordings {
  const kept = new Map<unknown, JsonObject[]>();
  return {
    keep(items) {
      const id = createHash('sha256').update(JSON.stringify(items)).digest('hex').slice(0, 12);
      kept.delete(id);
      kept.set(id, items);
      if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value);
      return id;
    },
    find: (id) => kept.get(id),
  };
}
