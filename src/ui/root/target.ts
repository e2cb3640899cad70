import { createTeardown, type Teardown } from '../../model/teardown';
import type { Widget } from '../widget';

/** Draws the interface in `parent`, and records its removal in `teardown`. */
export type Mount = (parent: HTMLElement, teardown: Teardown) => void;

/** Keeps an embedded chat in its target, which a router may add late, replace or empty. */
export function keepInTarget({ settings, warn }: Widget, mount: Mount, teardown: Teardown): void {
  const { targetElement } = settings;
  const mounted = createTeardown();
  const observer = new MutationObserver(follow);
  let parent: HTMLElement | undefined;
  let child: Node | null = null;

  function follow(): void {
    const target = typeof targetElement === 'string' ? document.getElementById(targetElement) : targetElement;
    // While there is no target, the chat stays in the old one, which a router may bring back.
    if (!target?.nodeType || (target === parent && child?.parentNode === target)) return;
    mounted.run();
    mount(target, mounted);
    parent = target;
    child = target.lastChild;
  }

  function report(): void {
    if (!parent) warn('"targetElement" names no element, so the embedded chat is not shown until it does.');
  }

  follow();
  observer.observe(document, { childList: true, subtree: true });
  teardown.add(mounted.run);
  teardown.add(() => observer.disconnect());
  if (document.readyState === 'loading') teardown.listen(document, 'DOMContentLoaded', report);
  else report();
}
