import { signal, type Signal } from '@preact/signals';
import type { ComponentChild } from 'preact';
import type { RichLoader, RichParts } from '../parts/rich-loader';

/** Draws a dialog or the like over the conversation, until it calls `close`. */
export type Overlay = (close: () => void, parts: RichParts) => ComponentChild;

export interface Overlays {
  /** The topmost comes last. */
  readonly stack: Signal<readonly Overlay[]>;
  open(overlay: Overlay): void;
  close(overlay: Overlay): void;
}

/** An overlay opens once the rich parts have come. If they do not, `notice` says so in the words of `failure`. */
export function createOverlays(
  rich: RichLoader,
  notice: Signal<string | undefined>,
  failure: () => string,
): Overlays {
  const stack = signal<readonly Overlay[]>([]);
  let awaited: Overlay | undefined;

  async function open(overlay: Overlay): Promise<void> {
    // Of several presses while the parts are on their way, the last counts.
    awaited = overlay;
    if (rich.hasFailed.peek()) notice.value = undefined;
    if (!rich.parts.peek() && !(await rich.load())) notice.value = failure();
    else if (awaited === overlay) stack.value = [...stack.peek(), overlay];
  }

  return {
    stack,
    open: (overlay) => void open(overlay),
    close: (overlay) => void (stack.value = stack.peek().filter((other) => other !== overlay)),
  };
}
