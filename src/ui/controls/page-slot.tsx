import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { createTeardown, type Teardown } from '../../model/teardown';
import { useWidget } from '../context';

export interface PageSlotProps {
  /** An element of the page, or its id. Without one, nothing is drawn. */
  element: Element | string | undefined;
  class?: string;
}

/** Borrows an element of the page. It keeps the page's styles and listeners, and goes back where it was. */
export function PageSlot({ element, class: extraClass = '' }: PageSlotProps): JSX.Element | null {
  const { cx, root, settings, warn } = useWidget();
  const holder = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!element) return undefined;
    const teardown = createTeardown();
    const host = settings.shadowDom ? (root.getRootNode() as ShadowRoot).host : undefined;

    function fill(): void {
      const found = typeof element === 'string' ? document.getElementById(element) : element;
      if (found && holder.current && !found.contains(host ?? root))
        borrow(found, holder.current, host, teardown);
      else if (document.readyState === 'loading') teardown.listen(document, 'DOMContentLoaded', fill);
      else
        warn(
          `No element with the id "${element as string}" can be moved into the widget. Add it to the page first.`,
        );
    }

    fill();
    return teardown.run;
  }, [element]);

  return element ? <div ref={holder} class={`${cx('slot')} ${extraClass}`} /> : null;
}

function borrow(
  element: Element,
  holder: Element,
  shadowHost: Element | undefined,
  teardown: Teardown,
): void {
  const bookmark = new Comment();
  element.before(bookmark);
  let parent = holder;

  if (shadowHost) {
    // The page's styles reach only the light DOM, so the element stays there and shows through a slot.
    const slot = holder.appendChild(document.createElement('slot'));
    parent = shadowHost.appendChild(document.createElement('div'));
    parent.slot = slot.name = String(Math.random());
    teardown.add(() => [slot, parent].forEach((node) => node.remove()));
  }

  parent.append(element);
  teardown.add(() => {
    // The page may have taken it back already.
    if (element.parentNode === parent) {
      element.remove();
      bookmark.before(element);
    }
    bookmark.remove();
  });
}
