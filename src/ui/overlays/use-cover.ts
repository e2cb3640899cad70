import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useWidget } from '../context';

interface Cover {
  ref: RefObject<HTMLDialogElement | null>;
  onKeyDown(event: KeyboardEvent): void;
  onPointerDown(event: PointerEvent): void;
}

/**
 * The props for a `dialog` that covers the widget: focus moves in, what lies beneath is inert, and Escape or a
 * press on the backdrop closes it. Only a `modal` one blocks the host page too.
 */
export function useCover(onClose: () => void, modal = false): Cover {
  const { input } = useWidget();
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current as HTMLDialogElement;
    const scope = dialog.getRootNode() as Document | ShadowRoot;
    const opener = scope.activeElement as HTMLElement | null;
    const beneath = [...(dialog.parentElement?.children ?? [])].filter(
      (sibling) => sibling !== dialog && !sibling.matches('[inert], [aria-live], [role=status]'),
    );
    const find = (selector: string): HTMLElement | null => dialog.querySelector(selector);
    if (modal) dialog.showModal();
    else (find('[data-first-focus]') ?? find('[tabindex="-1"]'))?.focus({ preventScroll: true });
    for (const element of beneath) element.toggleAttribute('inert', true);

    return () => {
      const hadFocus =
        !scope.activeElement || scope.activeElement === document.body || dialog.matches(':focus-within');
      if (modal) dialog.close();
      for (const element of beneath) element.removeAttribute('inert');
      if (!hadFocus) return;
      opener?.focus({ preventScroll: true });
      // The opener may be gone by now.
      if (scope.activeElement !== opener) input.current?.focus({ preventScroll: true });
    };
  }, []);

  return {
    ref,
    onKeyDown(event) {
      if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
      event.preventDefault();
      event.stopPropagation();
      onClose();
    },
    onPointerDown(event) {
      if (event.target !== ref.current) return;
      // Otherwise the press would take focus from the opener again.
      event.preventDefault();
      onClose();
    },
  };
}
