import { effect } from '@preact/signals';
import { createTeardown, type Teardown } from '../../model/teardown';
import type { Widget } from '../widget';

/** A phone's keyboard covers the page without resizing it. This tells the full-screen frame what is left. */
export function followVisualViewport(
  { conversation }: Widget,
  { style }: HTMLElement,
  teardown: Teardown,
): void {
  const viewport = window.visualViewport;
  if (!viewport) return;
  const listeners = createTeardown();

  const fit = (): void => {
    // A visitor who pinches wants to magnify the chat, not to shrink it.
    const isPinched = viewport.scale > 1.01;
    style.setProperty('--chat-viewport-height', isPinched ? '' : `${viewport.height}px`);
    style.setProperty('--chat-viewport-top', isPinched ? '' : `${viewport.offsetTop}px`);
  };

  teardown.add(
    effect(() => {
      if (!conversation.presence.isOpen.value) return undefined;
      for (const type of ['resize', 'scroll']) listeners.listen(viewport, type, fit);
      fit();
      return listeners.run;
    }),
  );
}
