import { batch, effect, signal, type ReadonlySignal } from '@preact/signals';
import { createRef, type RefObject } from 'preact';
import type { Entry } from '../../conversation/entry';
import type { WidgetContextValue } from '../context';
import { createFrameTask } from './frame-task';
import {
  filledUp,
  firstRange,
  MOST,
  towardsTail,
  withEarlier,
  withLater,
  type Range,
  type Ruler,
} from './range';
import { createRows, holdsState, type Row, type Rows } from './rows';
import { createScroller, type Scroller } from './scroller';
import { createServerHistory } from './server-history';

/** More arrivals than this in one frame are a burst, most of which would be drawn only to be dropped. */
const BURST_SIZE = 8;
const BURST_PATIENCE = 400;
/** The screen in view, and one to scroll back through while more is drawn. */
const SCREENS_AT_END = 2;

/** The part of the transcript that is in the document. */
export interface Drawn {
  /** In order, with the parked ones. */
  rows: Row[];
  /** The entries just outside the range, where there are any. */
  earlier?: Entry;
  later?: Entry;
}

/** Decides, once a frame at most, what is drawn and where the view stands. */
export interface TranscriptView {
  readonly viewport: RefObject<HTMLDivElement | null>;
  readonly drawn: ReadonlySignal<Drawn>;
  readonly rows: Rows;
  readonly scroller: Scroller;
  /** Draws one more step, and gives the row at which reading goes on. */
  extend(direction: 'earlier' | 'later'): Promise<Row | undefined>;
  goToFirst(): void;
  goToNewest(): void;
  onScroll(): void;
  onRedraw(): void;
  /** An edit can shrink the text box and grow it again between frames, which moves the view unasked. */
  onEdit(): void;
  /** Gives the function that stops it. */
  start(): () => void;
}

export function createTranscriptView({ conversation, cx, settings }: WidgetContextValue): TranscriptView {
  const { transcript, presence, delegates } = conversation;
  const serverHistory = createServerHistory(conversation);
  const viewport = createRef<HTMLDivElement>();
  const drawn = signal<Drawn>({ rows: [] });
  const rows = createRows(conversation);
  const frame = createFrameTask(update);
  const scroller = createScroller({
    viewport: () => viewport.current,
    messages: () => drawn.peek().rows.flatMap((row) => (!row.isParked.peek() && row.element) || []),
    hasLater: () => Boolean(drawn.peek().later),
    stopAt: () => (answerStart?.isPast.peek() === false ? rows.of(answerStart).element : undefined),
  });
  const release = createFrameTask(() => {
    scroller.read();
    scroller.isHeld = false;
  });
  const { isFollowing } = scroller;
  let entries: readonly Entry[] = [];
  let range: Range = { start: 0, end: 0 };
  let burstStart: number | undefined;
  /** With `scrollToAnswerStart`, the first message of the answer that the view is following. */
  let answerStart: Entry | undefined;

  const ruler: Ruler = {
    get length() {
      return entries.length;
    },
    isBlank: (index) => rows.of(entries[index] as Entry).isBlank.peek(),
  };

  /** Takes the present list, and finds the range in it again by its entries. Gives the number of live arrivals. */
  function catchUp(): number {
    const next = transcript.entries.peek();
    if (next === entries) return 0;
    const shown = entries.slice(range.start, range.end);
    const first = shown.find((entry) => next.lastIndexOf(entry) >= 0);
    const last = shown.findLast((entry) => next.lastIndexOf(entry) >= 0);
    range =
      first && last
        ? { start: next.lastIndexOf(first), end: next.lastIndexOf(last) + 1 }
        : { start: 0, end: 0 };
    entries = next;
    const arrivals = rows.admit(entries);
    if (!first || arrivals.some(({ side }) => side === 'user')) isFollowing.value = true;
    const live = arrivals.filter(({ isRestored }) => !isRestored);
    if (settings.scrollToAnswerStart && isFollowing.peek() && (!answerStart || answerStart.isPast.peek())) {
      answerStart = live.find(
        (entry) => entry.side === 'bot' && !entry.isPast.peek() && !rows.of(entry).isBlank.peek(),
      );
    }
    return live.length;
  }

  function draw(next: Range): void {
    const { start, end } = (range = next);
    const before = drawn.peek();
    const inRange = new Set(entries.slice(start, end));
    const parked = new Set(
      before.rows.filter((row) => !inRange.has(row.entry) && holdsState(row, cx)).map(({ entry }) => entry),
    );
    const kept = parked.size
      ? entries.filter((entry) => inRange.has(entry) || parked.has(entry))
      : [...inRange];
    const after = { rows: kept.map(rows.of), earlier: entries[start - 1], later: entries[end] };
    batch(() => {
      for (const row of after.rows) row.isParked.value = parked.has(row.entry);
      const isSame =
        after.earlier === before.earlier &&
        after.later === before.later &&
        after.rows.length === before.rows.length &&
        after.rows.every((row, index) => row === before.rows[index]);
      if (isSame) return;
      drawn.value = after;
      // There may be more to draw.
      frame.request();
    });
  }

  /** The index of the entry with which the last few screens begin, if that much is drawn. */
  function startOfLastScreens(): number | undefined {
    const index = entries
      .slice(range.start, range.end)
      .findLastIndex((entry) => scroller.screensFromEnd(rows.of(entry).element) > SCREENS_AT_END);
    return index < 0 ? undefined : range.start + index;
  }

  function rangeForReader(): Range {
    const view = viewport.current;
    if (isFollowing.peek()) return towardsTail(ruler, range, startOfLastScreens());
    if (!view?.clientHeight) return range;
    const { scrollTop, scrollHeight, clientHeight } = view;
    const isNearStart = scrollTop < clientHeight;
    const isNearEnd = scrollHeight - scrollTop < 2 * clientHeight;
    const earlier = withEarlier(ruler, range);
    if (isNearStart && !range.start) serverHistory.loadAhead();
    // Near both ends at once, a step that drops the other end would be undone for ever.
    if (isNearStart && range.start && (!isNearEnd || earlier.end === range.end)) return earlier;
    // With nothing to scroll, the reader is at the end.
    if (scrollHeight <= clientHeight && !range.start) isFollowing.value = true;
    return (isNearEnd && !isNearStart ? withLater : filledUp)(ruler, range);
  }

  function update(): void {
    scroller.read();
    const isBurst = catchUp() > BURST_SIZE;
    burstStart = isBurst ? (burstStart ?? performance.now()) : undefined;
    if (burstStart !== undefined && performance.now() - burstStart < BURST_PATIENCE) return frame.request();
    burstStart = undefined;
    draw(rangeForReader());
  }

  return {
    viewport,
    drawn,
    rows,
    scroller,
    async extend(direction) {
      const isEarlier = direction === 'earlier';
      const edge = entries[isEarlier ? range.start : range.end - 1];
      if (isEarlier && !range.start) await serverHistory.load();
      catchUp();
      const next = edge && entries[entries.indexOf(edge) + (isEarlier ? -1 : 1)];
      if (!next) return undefined;
      isFollowing.value = false;
      scroller.settle();
      draw((isEarlier ? withEarlier : withLater)(ruler, range));
      frame.request();
      return rows.of(next);
    },
    goToFirst() {
      scroller.aimAtTop();
      if (range.start) draw(firstRange(ruler));
      frame.request();
    },
    goToNewest() {
      isFollowing.value = true;
      draw(towardsTail(ruler, range));
      scroller.settle();
    },
    onScroll() {
      scroller.read();
      if (!isFollowing.peek()) frame.request();
    },
    onRedraw() {
      scroller.read();
      scroller.settle();
    },
    onEdit() {
      scroller.isHeld = true;
      release.request();
    },
    start() {
      // Reading a long history has used up this task. The next frame is still before the first paint.
      let wasOpen = presence.isOpen.peek() && transcript.entries.peek().length > MOST;
      const stopForgetting = isFollowing.subscribe((follows) => {
        if (!follows) answerStart = undefined;
      });
      // Whoever starts over wants to see the new conversation.
      const stopWatchingRestarts = transcript.earlierEnd.subscribe((end) => {
        if (!end) return;
        isFollowing.value = true;
        frame.request();
      });
      const stop = effect(() => {
        const isOpen = presence.isOpen.value;
        const isStale = transcript.entries.value !== entries;
        if (isOpen && !wasOpen) {
          // At once, so that the chat never opens empty.
          catchUp();
          draw(isFollowing.peek() ? towardsTail(ruler, range) : range);
        } else if (isStale && (isOpen || entries.length || delegates.has('render'))) frame.request();
        wasOpen = isOpen;
      });
      return () => {
        stop();
        stopForgetting();
        stopWatchingRestarts();
        frame.cancel();
        release.cancel();
      };
    },
  };
}
