import type { RefCallback } from 'preact';
import { useCallback } from 'preact/hooks';
import { useWidget } from '../context';

/** A ref for an element that comes and goes. If it goes while it holds the focus, the text box takes that over. */
export function useFocusReturn(): RefCallback<HTMLElement> {
  const { input } = useWidget();
  return useCallback(
    (element) => () => {
      if (element?.contains((element.getRootNode() as Document | ShadowRoot).activeElement))
        input.current?.focus();
    },
    [input],
  );
}

/** For `mousedown`: the text box keeps the focus, and a phone keeps its keyboard open. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}
