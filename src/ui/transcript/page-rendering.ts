import { useLayoutEffect } from 'preact/hooks';
import { isFinished } from '../../conversation/streams';
import { randomId } from '../../model/ids';
import { asText } from '../../model/json';
import type { Message } from '../../model/message';
import { useWidget, type WidgetContextValue } from '../context';
import { isSameMessage, type Row } from './rows';

/**
 * Calls the `render` delegate, with a placeholder where `document.getElementById` finds it.
 * If the page takes the message, gives the function that removes its drawing.
 */
function offer(
  { cx, conversation }: WidgetContextValue,
  message: Message,
  parent: HTMLElement,
): (() => void) | undefined {
  if (!conversation.delegates.has('render')) return undefined;
  const root = parent.getRootNode();
  const isShadowed = root instanceof ShadowRoot;
  const holder = document.createElement(isShadowed ? 'slot' : 'div');
  const placeholder = document.createElement('div');
  placeholder.id = asText(message.msgId) || `message-${randomId()}`;
  holder.className = cx('slot');
  parent.prepend(holder);
  if (isShadowed) holder.setAttribute('name', (placeholder.slot = randomId()));
  (isShadowed ? root.host : holder).append(placeholder);

  function remove(): void {
    holder.remove();
    placeholder.remove();
  }

  if (conversation.delegates.render({ ...message, msgId: placeholder.id })) return remove;
  remove();
  return undefined;
}

/** Offers a message to the page, once, when it is whole. Gives whether the widget is to draw it. */
export function usePageRendering(row: Row, message: Message, isWhole: boolean): boolean {
  const widget = useWidget();
  const { verdict } = row;

  const identity = isWhole && isFinished(message) && (message.msgId || message);
  const { type } = message.messagePayload;

  useLayoutEffect(() => {
    const offered = verdict.peek()?.message;
    if (!identity || (offered && isSameMessage(offered, message)) || !row.element) return undefined;
    const remove = offer(widget, message, row.element);
    verdict.value = { message, isTaken: Boolean(remove) };
    return remove;
  }, [identity, type]);

  // Without a delegate there is no verdict to wait for, and so no second render.
  if (!identity || !(widget.conversation.delegates.has('render') || verdict.peek()?.isTaken)) return true;
  return verdict.value ? !verdict.value.isTaken : type === 'textStream';
}
