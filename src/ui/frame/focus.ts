import { computed, effect } from '@preact/signals';
import type { WidgetContextValue } from '../context';
import type { Shell } from '../root/root';

/** Focus enters when the visitor opens the chat, and goes back to the launcher when it closes. Escape closes it. */
export function manageFocus(widget: WidgetContextValue, shell: Shell, frame: HTMLElement): void {
  const { presence } = widget.conversation;
  const { launcher, stage, state, teardown } = shell;
  const isExpanded = computed(() => presence.isOpen.value && state.value === 'ready');
  let wasExpanded = false;
  // A chat that opens with the page was not opened by the visitor, whatever they did before.
  let isOpenOnLoad = widget.settings.openChatOnLoad && presence.isOpen.peek();

  function enter(): void {
    const isByPage = !stage.matches(':focus-within');
    const isTyping = document.activeElement?.matches(':read-write');
    if (isByPage && (isOpenOnLoad || isTyping || !navigator.userActivation?.isActive)) return;
    // On a touch screen, focus in the text box would raise the keyboard over the greeting.
    const box = matchMedia('(pointer: coarse)').matches ? null : widget.input.current;
    (box && !box.disabled ? box : frame).focus({ preventScroll: true });
  }

  function leave(): void {
    if (frame.matches(':focus-within')) launcher.focus({ preventScroll: true });
  }

  teardown.add(
    effect(() => {
      if (isExpanded.value === wasExpanded) return;
      wasExpanded = isExpanded.value;
      // By then the one that takes focus is shown, and the browser has not yet taken it from the hidden one.
      queueMicrotask(() => {
        if (wasExpanded) enter();
        else leave();
        isOpenOnLoad = false;
      });
    }),
  );
  teardown.listen<KeyboardEvent>(frame, 'keydown', (event) => {
    const isTaken = event.defaultPrevented || event.isComposing || widget.overlays.stack.peek().length > 0;
    if (event.key === 'Escape' && !isTaken) presence.close();
  });
}
