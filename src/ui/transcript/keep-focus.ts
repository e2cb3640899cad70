import { createTeardown } from '../../model/teardown';

const standIns = new WeakSet<Element>();

/** Whether this element has the focus only because a control in it went away. */
export function isStandIn(element: Element | null): boolean {
  return element !== null && standIns.has(element);
}

/** When the focused control is taken out of `container`, the container takes the focus. Gives the undoing. */
export function keepFocusIn(container: HTMLElement): () => void {
  const teardown = createTeardown();
  // Browsers differ on whether a removal fires `focusout`, so the tree is watched while focus is in it.
  const observer = new MutationObserver(check);
  let focused: Element | undefined;

  function check(): void {
    if (focused === (container.getRootNode() as Document).activeElement) return;
    const isLost = focused?.isConnected === false && document.activeElement === document.body;
    focused = undefined;
    observer.disconnect();
    if (!isLost) return;
    container.focus({ preventScroll: true });
    standIns.add(container);
  }

  teardown.listen(container, 'focusin', ({ target }) => {
    focused = target as Element;
    standIns.delete(container);
    observer.observe(container, { childList: true, subtree: true });
  });
  teardown.listen(container, 'focusout', () => queueMicrotask(check));
  teardown.add(() => observer.disconnect());
  return teardown.run;
}
