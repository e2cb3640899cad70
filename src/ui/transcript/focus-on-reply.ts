import type { WidgetContextValue } from '../context';
import { isStandIn } from './keep-focus';
import type { Row } from './rows';

/**
 * Applies `focusOnNewMessage`. Focus moves only from where the visitor has finished: a button that
 * they pressed, even if it is gone, or the empty text box.
 * It never comes from the page, a form field, a menu or a dialog.
 */
export function focusOnReply({ cx, root, input, settings }: WidgetContextValue, replies: Row[]): void {
  const focused = (root.getRootNode() as Document).activeElement;
  const box = input.current;
  const isDone =
    focused === box
      ? !box?.value
      : isStandIn(focused) || focused?.matches(`.${cx('conversation')} button, .${cx('button-send')}`);
  if (!root.contains(focused) || !isDone || replies.some(({ element }) => element?.contains(focused))) return;

  const actions = replies.map(({ element }) =>
    element?.querySelector<HTMLElement>(`.${cx('action-button')}:not([aria-disabled])`),
  );
  const action = settings.focusOnNewMessage === 'action' && actions.find(Boolean);
  if (action) action.focus({ preventScroll: true });
  // On a phone, focus in the box would raise the keyboard over the reply.
  else if (!matchMedia('(pointer: coarse)').matches) box?.focus({ preventScroll: true });
}
