import { batch, signal, type ReadonlySignal } from '@preact/signals-core';
import type { AgentDetails, Message } from '../model/message';
import { createEntry, entryId, idSuffix, orderOf, type Entry, type EntryRecord } from './entry';

/** Where an entry comes from, when it did not start here and now. */
export interface Origin {
  /** The id that another tab gave it. */
  id?: string;
  /** Another tab has it too, and has stored it. */
  isMirrored?: boolean;
}

/** Told of each lasting change. */
export interface TranscriptObserver {
  saved(entry: Entry, isMirrored?: boolean): void;
  removed(entry: Entry): void;
}

export interface Transcript {
  /** Oldest first. The list is replaced only when entries come or go. */
  readonly entries: ReadonlySignal<readonly Entry[]>;
  /** The last entry before the latest restart. */
  readonly earlierEnd: ReadonlySignal<Entry | undefined>;
  /** In a computation, it is asked again after each restart. */
  isBeforeRestart(entry: Entry): boolean;
  /** An id after all that were seen, even if the clock was set back. */
  nextId(): string;
  add(message: Message, origin?: Origin, agent?: AgentDetails): Entry;
  /** Changes an entry in its place. */
  revise(entry: Entry, message: Message, origin?: Origin): void;
  /** Stores an entry again, after a change that is not in its message. */
  save(entry: Entry, origin?: Origin): void;
  remove(...gone: Entry[]): void;
  /** Puts earlier messages before the present ones, and gives their entries. */
  restore(records: EntryRecord[]): Entry[];
  clear(): void;
  /** Makes all that the bot has said so far past. */
  markAnswered(): void;
  /** Leaves all that was said to an earlier conversation. */
  startAnew(): void;
  /** Makes entries answerable again. */
  reopen(entries: readonly Entry[]): void;
  /** Makes what the bot said after the visitor's last message answerable again. */
  reopenLastTurn(): void;
}

export function createTranscript(observer: TranscriptObserver): Transcript {
  const entries = signal<readonly Entry[]>([]);
  const earlierEnd = signal<Entry>();
  const unanswered = new Set<Entry>();
  /** Keeps this tab's ids apart from those that another makes in the same millisecond. */
  const suffix = idSuffix();
  let lastOrder = 0;

  function nextId(): string {
    lastOrder = Math.max(lastOrder + 1, Date.now() * 1000);
    return entryId(lastOrder, suffix);
  }

  function noteOrder(id: string): void {
    lastOrder = Math.max(lastOrder, orderOf(id));
  }

  function save(entry: Entry, origin?: Origin): void {
    // A reply may still be on its way when the transcript is erased; it must not return to storage.
    if (entries.peek().lastIndexOf(entry) >= 0) observer.saved(entry, origin?.isMirrored);
  }

  function markAnswered(): void {
    batch(() => unanswered.forEach((entry) => (entry.isPast.value = true)));
    unanswered.clear();
  }

  function reopen(reopened: readonly Entry[]): void {
    for (const entry of reopened) {
      entry.isPast.value = false;
      unanswered.add(entry);
    }
  }

  return {
    entries,
    earlierEnd,
    isBeforeRestart: ({ id }) => id <= (earlierEnd.value?.id ?? ''),
    nextId,
    add(message, { id = nextId(), isMirrored } = {}, agent) {
      noteOrder(id);
      const date = Number.isFinite(message.date) ? (message.date as number) : Date.now();
      const entry = createEntry({ id, date, message, agent });
      if (entry.side === 'bot') unanswered.add(entry);
      entries.value = entries.peek().concat(entry);
      observer.saved(entry, isMirrored);
      return entry;
    },
    revise(entry, message, origin) {
      entry.message.value = message;
      save(entry, origin);
    },
    save,
    remove(...gone) {
      const removed = new Set(gone);
      entries.value = entries.peek().filter((entry) => !removed.has(entry));
      for (const entry of gone) observer.removed(entry);
    },
    restore(records) {
      const restored = records.map((record) => createEntry(record, true));
      for (const { id } of records) noteOrder(id);
      entries.value = [...restored, ...entries.peek()];
      return restored;
    },
    clear() {
      unanswered.clear();
      entries.value = [];
    },
    markAnswered,
    startAnew() {
      markAnswered();
      earlierEnd.value = entries.peek().at(-1);
    },
    reopen,
    reopenLastTurn: () =>
      reopen(entries.peek().slice(entries.peek().findLastIndex(({ side }) => side === 'user') + 1)),
  };
}
