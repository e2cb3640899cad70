import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { Conversation } from '../../conversation/conversation';
import type { Entry } from '../../conversation/entry';
import { dayNumber } from '../../i18n/dates';
import type { Message } from '../../model/message';
import type { ClassNames } from '../widget';

const BLOCK_GAP = 10_000;

/** What the page's `render` delegate said to a message. */
export interface Verdict {
  message: Message;
  /** The page draws it. */
  isTaken: boolean;
}

/** What the interface knows of an entry. It outlasts the entry's elements. */
export interface Row {
  readonly entry: Entry;
  readonly verdict: Signal<Verdict | undefined>;
  /** A `raw` message that the page does not draw. */
  readonly isBlank: ReadonlySignal<boolean>;
  /** Out of the drawn range, but kept in the document for its state. */
  readonly isParked: Signal<boolean>;
  element?: HTMLElement | null;
  /** The visitor has filled in or played something in it. */
  isTouched?: boolean;
}

export interface Rows {
  of(entry: Entry): Row;
  /** The id of an entry's sender block. It never changes, so no message is ever moved to another parent. */
  blockOf(entry: Entry): string | undefined;
  /** Takes in the entries that are new at either end, and gives those at the newest end. */
  admit(entries: readonly Entry[]): Entry[];
}

/** A form that the visitor has filled in is a new version of the same message. A replacement is not. */
export function isSameMessage(one: Message, other: Message): boolean {
  const hasSameId = Boolean(one.msgId) && one.msgId === other.msgId;
  return one === other || (hasSameId && one.messagePayload.type === other.messagePayload.type);
}

function sharesBlock(before: Entry, after: Entry): boolean {
  return (
    before.side === after.side &&
    // Restored entries each have their own copy of the agent.
    JSON.stringify(before.agent) === JSON.stringify(after.agent) &&
    before.isRestored === after.isRestored &&
    Math.abs(after.date - before.date) <= BLOCK_GAP &&
    dayNumber(before.date) === dayNumber(after.date)
  );
}

/** Whether taking the row's elements away would lose something. */
export function holdsState({ element, isTouched }: Row, cx: ClassNames): boolean {
  const focused = (element?.getRootNode() as Document | undefined)?.activeElement ?? null;
  // Nothing tells whether a framed video is playing, or what the page keeps in its slot.
  return Boolean(isTouched || element?.contains(focused) || element?.querySelector(`iframe, .${cx('slot')}`));
}

export function createRows({ delegates, transcript }: Conversation): Rows {
  const rows = new WeakMap<Entry, Row>();
  const blocks = new WeakMap<Entry, string>();

  function createRow(entry: Entry): Row {
    const verdict = signal<Verdict>();
    const isBlank = computed(() => {
      const message = entry.message.value;
      if (message.messagePayload.type !== 'raw') return false;
      const { message: offered, isTaken } = verdict.value ?? {};
      return offered && isSameMessage(offered, message) ? !isTaken : !delegates.has('render');
    });
    return { entry, verdict, isBlank, isParked: signal(false) };
  }

  function assignBlocks(entries: readonly Entry[], start: number): void {
    for (let index = start, entry; (entry = entries[index]) && !blocks.has(entry); index++) {
      const before = entries[index - 1];
      const joins = before && before !== transcript.earlierEnd.peek() && sharesBlock(before, entry);
      blocks.set(entry, (joins && blocks.get(before)) || entry.id);
    }
  }

  return {
    of(entry) {
      const row = rows.get(entry) ?? createRow(entry);
      rows.set(entry, row);
      return row;
    },
    blockOf: (entry) => blocks.get(entry),
    admit(entries) {
      const firstNew = entries.findLastIndex((entry) => blocks.has(entry)) + 1;
      assignBlocks(entries, 0);
      assignBlocks(entries, firstNew);
      return entries.slice(firstNew);
    },
  };
}
