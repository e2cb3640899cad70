import { signal, type Signal } from '@preact/signals';

/** A reader who scrolls down to within this many pixels of the end has reached it. */
const END_REACH = 24;

/** Keeps the view at the end, or else on the message being read, whatever grows or shrinks around it. */
export interface Scroller {
  readonly isFollowing: Signal<boolean>;
  /** Takes note of what the reader did. Call it before changing the content. */
  read(): void;
  /** Puts the view where it belongs. Call it after the content or the viewport has changed. */
  settle(): void;
  /** While set, any movement is layout's doing, and is undone. */
  isHeld: boolean;
  /** Goes to the very top, and stays there through the next change. */
  aimAtTop(): void;
  /** How far above the end a message begins, in heights of the view. It is 0 for one that is not shown. */
  screensFromEnd(element: HTMLElement | null | undefined): number;
}

interface Parts {
  viewport(): HTMLElement | null;
  /** The drawn messages, in order. */
  messages(): HTMLElement[];
  /** The end of what is drawn is not the end of the conversation. */
  hasLater(): boolean;
  /** Following ends where this message would leave the top of the view. */
  stopAt(): HTMLElement | null | undefined;
}

export function createScroller({ viewport, messages, hasLater, stopAt }: Parts): Scroller {
  const isFollowing = signal(true);
  let top = 0;
  // Safari has no scroll anchoring, so the browser's is off everywhere and this stands in for it.
  let anchor: { element: HTMLElement; offset: number } | undefined;

  function offsetOf(element: HTMLElement, view: HTMLElement): number {
    return element.getBoundingClientRect().top - view.getBoundingClientRect().top + view.scrollTop;
  }

  function settle(): void {
    const view = viewport();
    if (!view?.clientHeight) return;
    if (isFollowing.peek()) {
      const end = view.scrollHeight - view.clientHeight;
      const stop = stopAt();
      top = stop?.offsetHeight ? Math.min(end, offsetOf(stop, view)) : end;
      if (top < end) isFollowing.value = false;
    } else if (anchor?.element.offsetHeight) top += offsetOf(anchor.element, view) - anchor.offset;
    // Even a write that changes nothing would stop a smooth scroll.
    if (Math.abs(view.scrollTop - top) >= 1) view.scrollTop = top;
    top = view.scrollTop;
    const element = isFollowing.peek()
      ? undefined
      : messages().find((message) => offsetOf(message, view) + message.offsetHeight > top);
    anchor = element && { element, offset: offsetOf(element, view) };
  }

  return {
    isFollowing,
    settle,
    isHeld: false,
    read() {
      const view = viewport();
      if (!view?.clientHeight || view.scrollTop === top) return;
      if (this.isHeld) return settle();
      const gap = view.scrollHeight - view.clientHeight - view.scrollTop;
      // Growing content never moves the view up, and shrinking content leaves it at the very end.
      if (view.scrollTop < top && gap > 1) isFollowing.value = false;
      else if (gap < END_REACH && !hasLater()) isFollowing.value = true;
      top = view.scrollTop;
      settle();
    },
    screensFromEnd(element) {
      const view = viewport();
      if (!view?.clientHeight || !element?.offsetHeight) return 0;
      return (view.scrollHeight - offsetOf(element, view)) / view.clientHeight;
    },
    aimAtTop() {
      isFollowing.value = false;
      anchor = undefined;
      const view = viewport();
      if (view) view.scrollTop = top = 0;
    },
  };
}
