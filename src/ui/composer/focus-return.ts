import type { RefCallback } from 'preact';
import { useCallback } from 'preact/hooks';
import { useWidget } from '../context';

function hasFocus(element: Element | null): element is Element {
  return Boolean(element?.contains((element.getRootNode() as Document | ShadowRoot).activeElement));
}

/**
 * A ref for an element that comes and goes. If it goes while it holds the focus, the text box takes
 * that over. While there is no box, the footer keeps it.
 */
export function useFocusReturn(): RefCallback<HTMLElement> {
  const { cx, input } = useWidget();
  return useCallback(
    (element) => () => {
      if (!hasFocus(element)) return;
      const box = input.current;
      (box && !element.contains(box) ? box : element.closest<HTMLElement>(`.${cx('footer')}`))?.focus();
    },
    [input],
  );
}

/** For `mousedown`: the text box keeps the focus, and a phone keeps its keyboard open. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}
