import { effect } from '@preact/signals';
import { createTeardown, type Teardown } from '../../model/teardown';
import type { Widget } from '../widget';

/** A phone's keyboard covers the page without resizing it. This tells the full-screen frame what is left. */
export function followVisualViewport({ conversation }: Widget, frame: HTMLElement, teardown: Teardown): void {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const { style } = frame;
  const listeners = createTeardown();

  const fit = (): void => {
    // A visitor who pinches wants to magnify the chat, not to shrink it.
    const isPinched = viewport.scale > 1.01;
    style.setProperty('--chat-viewport-height', isPinched ? '' : `${viewport.height}px`);
    style.setProperty('--chat-viewport-top', isPinched ? '' : `${viewport.offsetTop}px`);
  };

  // The transcript first goes back to its end, or its place, in the frame that follows.
  const revealField = (): void =>
    void requestAnimationFrame(() =>
      setTimeout(() => {
        if (getComputedStyle(frame).position !== 'fixed') return;
        frame.querySelector(':read-write:focus')?.scrollIntoView({ block: 'nearest' });
      }),
    );

  teardown.add(
    effect(() => {
      if (!conversation.presence.isOpen.value) return undefined;
      for (const type of ['resize', 'scroll']) listeners.listen(viewport, type, fit);
      listeners.listen(viewport, 'resize', revealField);
      fit();
      return listeners.run;
    }),
  );
}
